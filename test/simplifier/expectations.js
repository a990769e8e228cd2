import { expect } from 'vitest';
import { load, runIn } from '../support.js';

const HINTS = ':hints (("Goal" :do-not-induct t';

/** A world in which the named unary functions are unknown, with the events of `text`. */
export function worldWith(stubs, text = '') {
  const state = load(
    `${stubs
      .split(' ')
      .map((name) => `(defstub ${name} (x) t)`)
      .join('')} ${text}`,
  );
  const attempt = (formula, hints = '') => runIn(state, `(thm ${formula} ${HINTS} ${hints})))`)[0];
  return {
    attempt,
    run: (forms) => runIn(state, forms),
    output: (forms) =>
      runIn(state, forms)
        .map((report) => report.output)
        .join('\n'),
    proves: (formula, hints) => expect(attempt(formula, hints).status, formula).toBe('proved'),
    leaves: (formula, hints) => expect(attempt(formula, hints).status, formula).toMatch(/^(un|dis)proved$/),
    refuses(form, cause) {
      expect(runIn(state, form)[0]).toMatchObject({ status: 'error', message: expect.stringMatching(cause) });
    },
  };
}
