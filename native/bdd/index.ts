// The entry points of bdd.wasm.
import { capacity, used } from './store';

export { and, constrain, ite, majority, xor } from './apply';
export { beginSifting, endSifting, formerLevel, protect, sift } from './sift';
export {
  cacheEntries,
  clearMarks,
  grow,
  growCache,
  highOf,
  keepMarked,
  levelOf,
  lowOf,
  makeNode,
  mark,
  purgeCache,
  reset,
} from './store';

export function nodeCapacity(): u32 {
  return capacity;
}

export function usedNodes(): u32 {
  return used;
}
