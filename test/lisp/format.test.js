import { expect, test } from 'vitest';
import { run } from '../support.js';

test.each([
  ['"~x0 and ~s1" \'(a "b") "c"', '(A "b") and c'],
  ['"~#0~[it~/they~] ~#1~[a~/b~/c~]" \'(1 2) 2', 'they c'],
  ['"~&0; ~v1" \'(a b c) \'(d e)', 'A, B and C; D or E'],
  ['"~@0!" (msg "<~x0>" 5)', '<5>!'],
  ['"~*0" \'("none" "~x*." "~x* and " "~x*, " (1 2 3))', '1, 2 and 3.'],
  ['"~n0, ~N1" 3 \'(2)', 'three, Second'],
  ['"a~t0b~c1" 4 \'(12 . 4)', 'a   b  12'],
  ['"a~|~|b~\n     c~~"', 'a\nbc~'],
])('(cw %s)', (args, expected) => {
  expect(run(`(cw ${args})`)[0].output).toBe(`${expected}\nNIL\n`);
});

test('a directive without its argument is an error', () => {
  expect(run('(cw "~x1" 0)')[0].message).toContain('no argument for ~x1');
});
