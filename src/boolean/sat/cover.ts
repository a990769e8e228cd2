// Functions of up to five variables, as 32-bit truth tables.

export const MAX_VARIABLES = 5;
export const VARIABLE_TABLES = [
  0xaaaaaaaa | 0,
  0xcccccccc | 0,
  0xf0f0f0f0 | 0,
  0xff00ff00 | 0,
  0xffff0000 | 0,
];

/** A product. Bit `2v` is set if it has variable `v`, and bit `2v + 1` if it has its negation. */
export type Cube = number;

function cofactors(table: number, variable: number): [low: number, high: number] {
  const low = table & ~VARIABLE_TABLES[variable];
  const high = table & VARIABLE_TABLES[variable];
  return [low | (low << (1 << variable)), high | (high >>> (1 << variable))];
}

/** Minato and Morreale's method: adds cubes that cover `lower` within `upper`, and returns their sum. */
function addCubes(lower: number, upper: number, variable: number, prefix: Cube, cubes: Cube[]): number {
  if (lower === 0) return 0;
  if (upper === -1) {
    cubes.push(prefix);
    return -1;
  }
  const [lower0, lower1] = cofactors(lower, variable);
  const [upper0, upper1] = cofactors(upper, variable);
  const low = addCubes(lower0 & ~upper1, upper0, variable - 1, prefix | (2 << (2 * variable)), cubes);
  const high = addCubes(lower1 & ~upper0, upper1, variable - 1, prefix | (1 << (2 * variable)), cubes);
  const both = addCubes((lower0 & ~low) | (lower1 & ~high), upper0 & upper1, variable - 1, prefix, cubes);
  return (low & ~VARIABLE_TABLES[variable]) | (high & VARIABLE_TABLES[variable]) | both;
}

const covers = new Map<number, Cube[]>();

/** An irredundant sum of products. */
export function coverOf(table: number): readonly Cube[] {
  let cubes = covers.get(table);
  if (cubes === undefined) {
    cubes = [];
    addCubes(table, table, MAX_VARIABLES - 1, 0, cubes);
    covers.set(table, cubes);
  }
  return cubes;
}
