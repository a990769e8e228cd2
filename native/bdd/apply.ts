// The Boolean operations. Each puts its operands in a standard form, asks the cache, and splits on the top variable.

import { hash } from '../hash';
import { tick } from '../host';
import { cacheEntry, FALSE, highOf, levelOf, lowOf, makeNode, TRUE } from './store';

const STEPS_PER_TICK: u32 = 4096;

// The third word of a cache key. The low bits of an edge are free to tell the operations apart.
const AND_KEY: u32 = 2;
const XOR_KEY: u32 = 4;
const CONSTRAIN_KEY: u32 = 6;
const MAJORITY_FLAG: u32 = 8;
const MISS: u32 = 2;

let steps: u32 = 0;

// @inline
function lookUp(key: u64, f: u32, g: u32, h: u32): u32 {
  const entry = cacheEntry(key);
  if (load<u32>(entry) === f && load<u32>(entry, 4) === g && load<u32>(entry, 8) === h) {
    return load<u32>(entry, 12);
  }
  if (++steps % STEPS_PER_TICK === 0) tick();
  return MISS;
}

// @inline
function remember(key: u64, f: u32, g: u32, h: u32, result: u32): u32 {
  const entry = cacheEntry(key);
  store<u32>(entry, f);
  store<u32>(entry, g, 4);
  store<u32>(entry, h, 8);
  store<u32>(entry, result, 12);
  return result;
}

// @inline
function lowAt(edge: u32, level: u32): u32 {
  return select<u32>(lowOf(edge), edge, levelOf(edge) === level);
}

// @inline
function highAt(edge: u32, level: u32): u32 {
  return select<u32>(highOf(edge), edge, levelOf(edge) === level);
}

// @inline
export function and(a: u32, b: u32): u32 {
  const f = min(a, b);
  const g = max(a, b);
  if (f <= TRUE) return g & (0 - f);
  if ((f ^ g) <= 1) return f === g ? f : FALSE;
  return andNodes(f, g);
}

function andNodes(f: u32, g: u32): u32 {
  const key = hash(f, g, AND_KEY);
  const level = min(levelOf(f), levelOf(g));
  const known = lookUp(key, f, g, AND_KEY);
  if (known !== MISS) return known;
  const f1 = highAt(f, level);
  const g1 = highAt(g, level);
  const low = and(lowAt(f, level), lowAt(g, level));
  return remember(key, f, g, AND_KEY, makeNode(level, low, and(f1, g1)));
}

// @inline
export function xor(a: u32, b: u32): u32 {
  const f = min(a, b);
  const g = max(a, b);
  if (f <= TRUE || (f ^ g) <= 1) return f ^ g;
  return xorNodes(f & ~1, g & ~1) ^ ((f ^ g) & 1);
}

function xorNodes(f: u32, g: u32): u32 {
  const key = hash(f, g, XOR_KEY);
  const level = min(levelOf(f), levelOf(g));
  const known = lookUp(key, f, g, XOR_KEY);
  if (known !== MISS) return known;
  const f1 = highAt(f, level);
  const g1 = highAt(g, level);
  const low = xor(lowAt(f, level), lowAt(g, level));
  return remember(key, f, g, XOR_KEY, makeNode(level, low, xor(f1, g1)));
}

// @inline
export function ite(test: u32, yes: u32, no: u32): u32 {
  if (test <= TRUE || yes === no) return select<u32>(yes, no, test === TRUE);
  return iteNodes(test & ~1, select<u32>(no, yes, test & 1), select<u32>(yes, no, test & 1));
}

function iteNodes(f: u32, yes: u32, no: u32): u32 {
  let g = (yes ^ f) <= 1 ? yes ^ f ^ 1 : yes;
  let h = (no ^ f) <= 1 ? no ^ f : no;
  if (g <= TRUE) return and(f ^ 1, h ^ g) ^ g;
  if (h <= TRUE) return and(f, g ^ h) ^ h;
  if ((g ^ h) === 1) return xor(f, h);
  const sign = g & 1;
  g ^= sign;
  h ^= sign;
  const key = hash(f, g, h);
  const level = min(levelOf(f), min(levelOf(g), levelOf(h)));
  const known = lookUp(key, f, g, h);
  if (known !== MISS) return known ^ sign;
  const f1 = highAt(f, level);
  const g1 = highAt(g, level);
  const h1 = highAt(h, level);
  const low = ite(lowAt(f, level), lowAt(g, level), lowAt(h, level));
  return remember(key, f, g, h, makeNode(level, low, ite(f1, g1, h1))) ^ sign;
}

export function majority(a: u32, b: u32, c: u32): u32 {
  const least = min(a, min(b, c));
  const sign = least & 1;
  const f = least ^ sign;
  const h = max(a, max(b, c)) ^ sign;
  const g = a ^ b ^ c ^ f ^ h ^ sign;
  if (f === FALSE) return and(g, h) ^ sign;
  if ((f ^ g) <= 1) return (f === g ? f : h) ^ sign;
  if ((g ^ h) <= 1) return (g === h ? g : f) ^ sign;
  const third = h | MAJORITY_FLAG;
  const key = hash(f, g, third);
  const level = min(levelOf(f), min(levelOf(g), levelOf(h)));
  const known = lookUp(key, f, g, third);
  if (known !== MISS) return known ^ sign;
  const f1 = highAt(f, level);
  const g1 = highAt(g, level);
  const h1 = highAt(h, level);
  const low = majority(lowAt(f, level), lowAt(g, level), lowAt(h, level));
  return remember(key, f, g, third, makeNode(level, low, majority(f1, g1, h1))) ^ sign;
}

/** The generalized cofactor: `edge` at the nearest point where `care` holds. `care` is not false. */
export function constrain(edge: u32, care: u32): u32 {
  if (care === TRUE || edge <= TRUE) return edge;
  if ((edge ^ care) <= 1) return edge ^ care ^ 1;
  const sign = edge & 1;
  const f = edge ^ sign;
  const key = hash(f, care, CONSTRAIN_KEY);
  const known = lookUp(key, f, care, CONSTRAIN_KEY);
  if (known !== MISS) return known ^ sign;
  const level = min(levelOf(f), levelOf(care));
  const care0 = lowAt(care, level);
  const care1 = highAt(care, level);
  let result: u32;
  if (care0 === FALSE) result = constrain(highAt(f, level), care1);
  else if (care1 === FALSE) result = constrain(lowAt(f, level), care0);
  else result = makeNode(level, constrain(lowAt(f, level), care0), constrain(highAt(f, level), care1));
  return remember(key, f, care, CONSTRAIN_KEY, result) ^ sign;
}
