// Files, options and the cache. Each load of a new design starts Yosys, so there are few.
import childProcess from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { verilogDesign } from '../../src/netlist/index.js';
import { scanModules } from '../../src/netlist/verilog/modules.js';
import { withLimits } from '../../src/runtime/limits.js';
import { scratchFolder, simulate } from './support.js';

const file = scratchFolder();
const spawns = vi.spyOn(childProcess, 'spawnSync');
beforeAll(() => vi.stubEnv('GLAIVE_CACHE', file('cache')));

describe('a design in several files, with awkward names', () => {
  const top = `\uFEFF\`include "../shared/width.vh"
    \`include "offset.vh"
    \`ifdef NEVER module decoy; endmodule \`endif
    module \\top;"# #(parameter \\p;q = 0, BIG = 0, NEGATIVE = 0, TABLE = "") (input i, output [\`WIDTH-1:0] y, z, w);
      logic [7:0] words[0:1]; // SystemVerilog, in a .v file: café
      initial $readmemh(TABLE, words);
      assign y = words[i] + \\p;q + \`OFFSET + \`EXTRA, z = BIG >> 64, w = NEGATIVE < 0;
    endmodule`;
  file('shared/width.vh', '`define WIDTH 8');
  file('inc dir/offset.vh', '// padded\0\n`define OFFSET 16');
  file('inc dir/my table.hex', '20\n40\n');
  const options = {
    files: [file('r t;l/é "x"; stat.v', Buffer.from(top.replaceAll('\n', '\r\n'), 'utf16le'))],
    includeFolders: [file('inc dir')],
    defines: [['EXTRA', '2']],
    parameters: [
      ['p;q', 1n],
      ['BIG', 5n << 64n],
      ['NEGATIVE', -3n],
      ['TABLE', 'my table.hex'],
    ],
  };
  const outputs = () => simulate(verilogDesign(options).load(), { i: 1 });

  test('loads, and the second time without Yosys', () => {
    expect([outputs(), outputs()]).toEqual(Array(2).fill({ y: 0x53, z: 5, w: 1 }));
    expect(spawns).toHaveBeenCalledTimes(1);
  });

  test('is made again if its entry in the cache is damaged', () => {
    const folder = file('cache/netlists-1');
    for (const name of readdirSync(folder)) writeFileSync(join(folder, name), 'damaged');
    expect(outputs().y).toBe(0x53);
  });

  test('has another digest after any change to a file or an option', () => {
    const digests = [verilogDesign(options).digest, verilogDesign(options, true).digest];
    for (const change of [
      { defines: [['EXTRA', '3']] },
      { top: 'decoy' },
      { parameters: options.parameters.slice(1) },
    ]) {
      digests.push(verilogDesign({ ...options, ...change }).digest);
    }
    for (const name of ['shared/width.vh', 'inc dir/offset.vh', 'inc dir/my table.hex']) {
      file(name, '// changed');
      digests.push(verilogDesign(options).digest);
    }
    expect(new Set(digests).size).toBe(digests.length);
  });
});

test('an error with no place of its own shows the block that Yosys was working on', () => {
  const text =
    'module m(input tick, d, output reg q);\nalways @(posedge tick or negedge tick) q <= d;\nendmodule';
  const detail = expect.stringContaining('posedge tick or negedge tick');
  const failure = { message: expect.stringMatching(/edges\.v:2: .*both edges/), details: { detail } };
  expect(verilogDesign({ files: [file('edges.v', text)] }).load).toThrow(expect.objectContaining(failure));
});

test('a localparam cannot be set', () => {
  const files = [file('local.v', 'module m(output y); localparam L = 0; assign y = L; endmodule')];
  expect(verilogDesign({ files, parameters: [['L', 1n]] }).load).toThrow('no parameter L');
});

test('the time limit stops Yosys', () => {
  const text = 'module m(output reg y); integer i; always @* for (i = 0; i < 1; i = i) y = 0; endmodule';
  expect(() =>
    withLimits({ seconds: 0.3 }, verilogDesign({ files: [file('endless.v', text)] }).load),
  ).toThrow('time limit');
});

test.each([
  [{ top: 'a; b' }, /no module "a; b"/],
  [{ parameters: [['W (1)); stat', 1n]] }, /no parameter/],
  [{ defines: [['A B', '1']] }, /cannot name a Verilog macro/],
  [{ defines: [['A', '1\nmodule']] }, /must be one line/],
])('a name that Verilog cannot spell is refused before Yosys starts', (options, error) => {
  expect(() => verilogDesign({ files: [file('empty.v', '')], ...options })).toThrow(error);
});

test.each([
  ['module a; b u(); endmodule module b; endmodule', ['a']],
  ['module a; b #(1) u(); c v[1:0](); endmodule module b; endmodule module \\c ; endmodule', ['a']],
  [
    'module a; /* b u(); */ initial $display("b u("); endmodule // module c\nmodule b(); endmodule',
    ['a', 'b'],
  ],
  [
    'module a; if (1) begin : b c u(); end a again(); endmodule module b; endmodule module c; endmodule',
    ['a', 'b'],
  ],
])('the roots of %j are %j', (text, roots) => {
  expect(scanModules(text).roots).toEqual(roots);
});
