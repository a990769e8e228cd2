// What Yosys is asked to do. The script is fixed: all that a user names reaches Yosys as Verilog text.
import { resolve } from 'node:path';
import { fromUnicode } from '../../runtime/encoding.js';
import { refuse } from '../../runtime/failure.js';
import type { Sources } from './sources.js';

export interface VerilogDesign {
  readonly files: readonly string[];
  readonly top?: string | undefined;
  readonly parameters?: readonly (readonly [name: string, value: bigint | string])[];
  readonly defines?: readonly (readonly [name: string, text: string])[];
  readonly includeFolders?: readonly string[];
}

/** All that decides the netlist, but for the version of Yosys. Text has a byte to a character. */
export interface Job {
  readonly texts: readonly (readonly [path: string, text: string])[];
  readonly units: readonly { readonly path: string; readonly isSystemVerilog: boolean }[];
  readonly top: string | undefined;
  /** The `#(...)` of the top module. */
  readonly overrides: string;
  readonly passes: readonly string[];
}

export type Outcome =
  | { readonly netlist: Uint8Array }
  | { readonly log: string }
  | { readonly refusal: string; readonly detail: string | undefined };

/** A module of ours, whose one instance names the top module and sets its parameters. */
export const ROOT = 'glaive$root';
const DEFINES = '/defines';

/**
 * Only passes that keep the meaning of every `x`, register and driver. Of those in `proc`, this leaves out
 * `opt_expr` and `proc_dlatch`, which replace an `x` by a value, and `proc_rmdead`, which reads one as a wildcard.
 * The result is read as RTLIL, because JSON merges the two sides of an `assign`, and so hides a second driver.
 */
const PASSES = [
  `hierarchy -check -top ${ROOT}`,
  `setattr -mod -set top 1 ${ROOT}/top %M`,
  `delete ${ROOT}`,
  'proc_clean',
  'proc_prune',
  'proc_init',
  'proc_arst',
  'proc_mux',
  'proc_dff',
  'proc_memwr',
  'proc_clean',
  'setattr -unset keep_hierarchy',
  'setattr -mod -unset keep_hierarchy',
  'flatten -wb -noscopeinfo',
];

/** An escaped identifier holds any printable characters, and ends at white space. */
function checkIdentifier(name: string, what: string): string {
  if (!/^[!-~]+$/.test(name))
    refuse(`there is no ${what} ${JSON.stringify(name)}: no Verilog name is spelled so`);
  return name;
}

function literalOf(value: bigint | string): string {
  if (typeof value === 'string') {
    const octal = (character: string) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
    return `"${fromUnicode(value).replace(/[^ -~]|["\\]/g, octal)}"`;
  }
  const isInteger = BigInt.asIntN(32, value) === value;
  const width = isInteger ? 32 : Math.max(64, value.toString(2).length);
  return `${width}'${isInteger || value < 0n ? 's' : ''}h${BigInt.asUintN(width, value).toString(16)}`;
}

function directiveOf([name, text]: readonly [string, string]): string {
  if (!/^[A-Za-z_][\w$]*$/.test(name)) refuse(`${JSON.stringify(name)} cannot name a Verilog macro`);
  if (/[\r\n]|\\$/.test(text)) refuse(`the text of the macro ${name} must be one line`);
  return `\`define ${name} ${fromUnicode(text)}\n`;
}

export function jobFor(design: VerilogDesign, sources: Sources): Job {
  const { parameters = [], defines = [] } = design;
  const paths = [...new Set(design.files.map((file) => resolve(file)))];
  const units = paths.map((path) => ({ path: sources.add(path), isSystemVerilog: /\.svh?$/i.test(path) }));
  const directives = defines.map(directiveOf).join('');
  const strings = parameters.map(([, value]) => (typeof value === 'string' ? `"${fromUnicode(value)}"` : ''));
  sources.addNamedFiles(directives + strings.join('\n'));
  const overrides = parameters.map(
    ([name, value]) => `.\\${checkIdentifier(name, 'parameter')} (${literalOf(value)})`,
  );
  return {
    texts: [[DEFINES, directives], ...sources.texts],
    units: [{ path: DEFINES, isSystemVerilog: false }, ...units],
    top: design.top === undefined ? undefined : checkIdentifier(design.top, 'module'),
    overrides: overrides.length > 0 ? `#(${overrides.join(', ')})` : '',
    passes: PASSES,
  };
}
