// Runs the ACL2 examples of a page in order. A block fenced as ```lisp STATUS has to end with that failure.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { load, runIn } from './support.js';

test.each(['README.md', 'docs/tutorial.md', 'docs/prover.md', 'docs/failed-proofs.md'])(
  'the examples of %s do what it says',
  (page) => {
    const blocks = [...readFileSync(page, 'utf8').matchAll(/^```lisp ?(\w*)\n(.*?)^```/gms)];
    const state = load('');
    expect(blocks.length).toBeGreaterThan(0);
    for (const [, failure, text] of blocks) {
      const failures = runIn(state, text, page).filter(({ message }) => message !== undefined);
      expect(
        failures.map(({ status }) => status),
        failures[0]?.output,
      ).toEqual(failure ? [failure] : []);
    }
  },
);
