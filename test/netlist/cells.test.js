// Every combinational cell, at odd widths and both signs, against the `eval` command of Yosys.
import { setFlagsFromString } from 'node:v8';
import { runYosys } from '@yowasp/yosys';
import { expect, test } from 'vitest';
import { Aig, bits } from '../../src/boolean/index.js';
import { combinationalRules } from '../../src/netlist/blast/cells.js';
import { blast } from '../../src/netlist/blast/index.js';
import { argumentsOf, NetworkFunction } from '../../src/netlist/index.js';
import { readRtlil } from '../../src/netlist/verilog/rtlil.js';
import { randomNumbers } from './support.js';

const WIDTH = 37;
/** Of A, B and Y. */
const SHAPES = [
  [1, 1, 1],
  [3, 3, 3],
  [5, 3, 9],
  [3, 5, 2],
  [7, 2, 5],
  [2, 4, 11],
  [1, 3, 4],
  [35, 5, 37],
  [5, 33, 7],
];
const UNARY = /^\$(pos|not|neg|reduce_|logic_not)/;

function signsOf(type) {
  if (UNARY.test(type)) return [[0], [1]];
  if (/^\$s?sh[lr]$/.test(type))
    return [
      [0, 0],
      [1, 0],
    ];
  if (type === '$shiftx')
    return [
      [0, 0],
      [0, 1],
    ];
  return type === '$shift'
    ? [
        [0, 0],
        [0, 1],
        [1, 0],
        [1, 1],
      ]
    : [
        [0, 0],
        [1, 1],
      ];
}

function operatorCells(type) {
  return SHAPES.flatMap(([a, b, width]) =>
    signsOf(type).map(([signA, signB]) => ({
      type,
      width,
      parameters: {
        A_SIGNED: signA,
        A_WIDTH: a,
        Y_WIDTH: width,
        ...(signB !== undefined && { B_SIGNED: signB, B_WIDTH: b }),
      },
      ports: { A: `\\a [${a - 1}:0]`, ...(signB !== undefined && { B: `\\b [${b - 1}:0]` }) },
    })),
  );
}

const MULTIPLEXERS = [
  {
    type: '$mux',
    width: 5,
    parameters: { WIDTH: 5 },
    ports: { A: '\\a [4:0]', B: '\\b [5:1]', S: '\\b [0]' },
  },
  {
    type: '$pmux',
    width: 3,
    parameters: { WIDTH: 3, S_WIDTH: 2 },
    ports: { A: '\\a [2:0]', B: '\\a [8:3]', S: '\\s' },
  },
];

const operators = [...combinationalRules().keys()].filter((type) => /^\$(?!p?mux)/.test(type));
const cells = [...operators.flatMap(operatorCells), ...MULTIPLEXERS];

function rtlil() {
  const lines = ['attribute \\top 1', 'module \\cells'];
  lines.push(
    `wire width ${WIDTH} input 1 \\a`,
    `wire width ${WIDTH} input 2 \\b`,
    'wire width 2 input 3 \\s',
  );
  for (const [i, { type, width, parameters, ports }] of cells.entries()) {
    lines.push(`wire width ${width} output ${i + 4} \\y${i}`, `cell ${type} \\c${i}`);
    for (const [name, value] of Object.entries(parameters)) lines.push(`parameter \\${name} ${value}`);
    for (const [name, signal] of Object.entries({ ...ports, Y: `\\y${i}` }))
      lines.push(`connect \\${name} ${signal}`);
    lines.push('end');
  }
  return `${lines.join('\n')}\nend\n`;
}

function inputPatterns() {
  const random = randomNumbers(6);
  const corners = [0n, 1n, 2n, 4n, 16n, -1n, -2n];
  const word = () => BigInt(random(2 ** 20)) * 2n ** 17n + BigInt(random(2 ** 17));
  const pairs = [
    ...corners.flatMap((a) => corners.map((b) => [a, b])),
    ...Array.from({ length: 40 }, () => [word(), word()]),
  ];
  return pairs.map(([a, b]) => [BigInt.asUintN(WIDTH, a), BigInt.asUintN(WIDTH, b), BigInt(random(3))]);
}

/** For each pattern, the digits of each output. */
async function evaluateInYosys(text, patterns) {
  setFlagsFromString('--liftoff-only --no-wasm-dynamic-tiering --no-wasm-tier-up');
  const shown = cells.map((_, i) => `y${i}`).join(',');
  const literal = (value) => `${WIDTH}'b${value.toString(2)}`;
  const commands = patterns.map(
    ([a, b, s]) => `eval -set a ${literal(a)} -set b ${literal(b)} -set s ${s} -show ${shown}`,
  );
  const chunks = [];
  const files = { 'cells.il': text, 'run.ys': ['read_rtlil cells.il', ...commands].join('\n') };
  await runYosys(['run.ys'], files, { stdout: (bytes) => bytes && chunks.push(bytes.slice()) });
  return [
    ...Buffer.concat(chunks)
      .toString()
      .matchAll(/^Eval result: .* = \d+'([01x]+)\.$/gm),
  ].map(([, digits]) => {
    let end = 0;
    return cells.map(({ width }) => {
      end += width;
      return digits.slice(end - width, end);
    });
  });
}

test('each cell has the value that Yosys gives it, and is unknown where Yosys gives x', async () => {
  const text = rtlil();
  const patterns = inputPatterns();
  const expected = await evaluateInYosys(text, patterns);
  expect(expected).toHaveLength(patterns.length);
  const circuit = blast(readRtlil(text), true);
  const outputs = new NetworkFunction(circuit.network, argumentsOf(circuit), circuit.outputs.ports);
  const wrong = patterns.flatMap((pattern, row) => {
    const [low, high] = [0n, -1n].map((unknowns) => outputs.evaluate([...pattern, unknowns]));
    const built = outputs.build(new Aig(), [...pattern, 0n].map(bits.constant));
    expect(built.map(bits.constantValue)).toEqual(low);
    return cells.flatMap((cell, i) => {
      const [zeros, ones] = [low[i], high[i]].map((value) => value.toString(2).padStart(cell.width, '0'));
      const ours = [...zeros].map((digit, at) => (digit === ones[at] ? digit : 'x')).join('');
      return ours === expected[row][i] ? [] : [{ ...cell, pattern, ours, expected: expected[row][i] }];
    });
  });
  expect(wrong.slice(0, 3)).toEqual([]);
});
