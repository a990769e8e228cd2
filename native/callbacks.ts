// A WebAssembly function table takes only WebAssembly functions. These pass CaDiCaL's callbacks on to the host.

import { shouldStop } from './host';

let learned: f64 = 0;

export function terminate(_state: u32): bool {
  return shouldStop();
}

export function learn(_state: u32, _clause: u32): void {
  learned++;
}

export function learnedClauses(): f64 {
  return learned;
}
