import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { aigerDesign } from '../../src/netlist/index.js';
import { equiv } from '../../src/session/equiv.js';
import { randomNumbers, scratchFolder, simulate } from './support.js';

const LIB = 'test/cases/circuits/lib';
const file = scratchFolder();
const compare = (a, b, options = {}) => equiv([a, b], options).event;
const glaive = (...args) =>
  spawnSync(process.execPath, ['dist/glaive.cjs', 'equiv', ...args], { encoding: 'utf8' });

/** The first of three inputs, and not the second. */
const gate = (name, symbols = '') => file(name, `aag 4 3 0 1 1\n2\n4\n6\n8\n8 2 5\n${symbols}`);

test('the command proves Verilog equal to AIGER, and shows a difference', () => {
  const verilog = file('mul.v', 'module m(input [5:0] b, a, output [11:0] p); assign p = a * b; endmodule');
  expect(glaive(verilog, `${LIB}/multiplier6.aig`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^proved/),
  });
  const { status, stdout } = glaive(
    verilog,
    `${LIB}/multiplier6_bug.aig`,
    '--json',
    '--vcd',
    file('out'),
    '--export',
    file('out'),
  );
  const { ok, events } = JSON.parse(stdout);
  expect([status, ok, events.length]).toEqual([1, false, 1]);
  expect(events[0]).toMatchObject({ status: 'disproved', counterexamples: [{ a: '43', b: '29' }] });
  expect(events[0].output).toMatch(/p +1247 +1183/);
  expect(readFileSync(file('out/equiv.vcd'), 'utf8')).toContain(`b${(1183).toString(2).padStart(12, '0')} `);
  const miter = aigerDesign(file('out/equiv.aig')).load();
  expect([29, 30].map((b) => simulate(miter, { a: 43, b }).differ)).toEqual([1, 0]);
  expect(glaive(verilog, file('absent.v')).status).toBe(2);
});

test('ports are matched by name, and by their place in the file where one has no names', () => {
  const named = gate('named.aag', 'i0 a[1]\ni1 b\ni2 a[0]\no0 y');
  expect(compare(named, gate('plain.aag')).status).toBe('proved');
  expect(compare(gate('plain.aag'), named).status).toBe('proved');
  expect(compare(named, gate('swapped.aag', 'i0 b\ni1 a[1]\ni2 a[0]\no0 y')).status).toBe('disproved');
});

test.each([
  [gate('renamed.aag', 'i0 a[0]\ni1 a[1]\ni2 c\no0 y'), /has the input b, but .*renamed.aag does not/],
  [gate('wider.aag', 'i0 a\ni1 b[0]\ni2 b[1]\no0 y'), /the input a has 2 bits in .*, and 1 in/],
  [gate('other.aag', 'i0 a[0]\ni1 a[1]\ni2 b\no0 z'), /has the output y/],
  [`${LIB}/half_adder.aag`, /has 3 input bits, and .* has 2/],
  [`${LIB}/latches.aag`, /compares combinational circuits/],
])('%s is no match', (other, error) => {
  const event = compare(gate('first.aag', 'i0 a[0]\ni1 a[1]\ni2 b\no0 y'), other);
  expect(event).toMatchObject({ status: 'error', message: expect.stringMatching(error) });
});

test('a circuit with one gate changed gets the verdict of the truth tables', () => {
  const random = randomNumbers(3);
  const verdicts = new Set();
  for (let round = 0; round < 60; round++) {
    const gates = Array.from({ length: 14 }, (_, i) => [
      10 + 2 * i,
      2 + random(8 + 2 * i),
      2 + random(8 + 2 * i),
    ]);
    const write = (name) =>
      file(name, `aag 18 4 0 2 14\n2\n4\n6\n8\n34\n37\n${gates.map((g) => g.join(' ')).join('\n')}`);
    const table = () =>
      Array.from({ length: 16 }, (_, input) => {
        const values = [0, ...[0, 1, 2, 3].map((i) => (input >> i) & 1)];
        for (const [, a, b] of gates) values.push((values[a >> 1] ^ (a & 1)) & (values[b >> 1] ^ (b & 1)));
        return values.slice(17).join('');
      });
    const [before, first] = [table(), write('before.aag')];
    gates[random(14)][1] ^= 1;
    const after = table();
    const { status, counterexamples } = compare(first, write('after.aag'), {
      engine: ['auto', 'bdd', 'sat'][round % 3],
    });
    expect(status).toBe(before.join() === after.join() ? 'proved' : 'disproved');
    if (counterexamples) expect(before[counterexamples[0].in]).not.toBe(after[counterexamples[0].in]);
    verdicts.add(status);
  }
  expect(verdicts.size).toBe(2);
});
