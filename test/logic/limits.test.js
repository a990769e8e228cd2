import { expect, test } from 'vitest';
import { checkLimits, Interruption, poll, withLimits } from '../../src/runtime/limits.js';

const spin = () => {
  for (;;) poll();
};

test('a loop that polls stops at the deadline, and the deadline ends with it', () => {
  expect(() => withLimits({ seconds: 0.01 }, spin)).toThrow('time limit of 0.01 s');
  expect(checkLimits).not.toThrow();
});

test('an inner limit cannot extend an outer one', () => {
  expect(() => withLimits({ seconds: 0.01 }, () => withLimits({ seconds: 999 }, spin))).toThrow('0.01 s');
});

test('the shared flag stops a loop', () => {
  expect(() => withLimits({ stopFlag: Int32Array.of(1) }, spin)).toThrow(Interruption);
});
