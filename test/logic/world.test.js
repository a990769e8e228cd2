import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readForm } from '../../src/lisp/reader.js';
import { sym } from '../../src/lisp/symbols.js';
import { REWRITE, rune } from '../../src/logic/rune.js';
import { Snapshot, writeSnapshot } from '../../src/logic/snapshot/index.js';
import { translateTerm } from '../../src/logic/translate/index.js';
import { ListProperty, Property, World } from '../../src/logic/world.js';
import { load } from '../support.js';

const SINGLE = new Property('test-single');
const MANY = new ListProperty('test-many');
const KEYS = ['a', 'ab', 'car', 'a"b'].map(sym);

function layerOf(world) {
  const text = writeSnapshot(world.updatesSince(World.empty), { includes: [], packages: [] });
  return new Snapshot((start, end) => text.slice(start, end));
}

const apply = (world, { key, isAdd, value }) =>
  isAdd ? world.add(MANY, key, value) : world.put(SINGLE, key, value);
const contents = (world) => KEYS.map((key) => [world.get(SINGLE, key), world.list(MANY, key)]);

test('a layer acts as its updates do, and no update changes an earlier world', () => {
  const update = fc.record({ key: fc.constantFrom(...KEYS), isAdd: fc.boolean(), value: fc.nat(99) });
  const batch = fc.record({ updates: fc.array(update, { maxLength: 5 }), asLayer: fc.boolean() });
  const check = (batches) => {
    const history = [[World.empty, contents(World.empty)]];
    let plain = World.empty;
    for (const { updates, asLayer } of batches) {
      const [last] = history.at(-1);
      plain = updates.reduce(apply, plain);
      const next = asLayer
        ? last.withLayer(layerOf(updates.reduce(apply, World.empty)))
        : updates.reduce(apply, last);
      history.push([next, contents(plain)]);
    }
    for (const [world, expected] of history.reverse()) expect(contents(world)).toEqual(expected);
  };
  fc.assert(fc.property(fc.array(batch, { maxLength: 8 }), check), { seed: 1, numRuns: 300 });
});

test('terms and runes come back from a snapshot as the same objects', () => {
  const term = translateTerm(
    readForm('(let ((y (or (car x) #c(1/2 3)))) (list y "é\n" #\\a))'),
    load('').world,
  );
  const value = {
    term,
    rule: rune(REWRITE, sym('a'), 2),
    limits: [Infinity, undefined],
    map: new Map([[term, 'text']]),
  };
  const copy = World.empty.withLayer(layerOf(World.empty.put(SINGLE, KEYS[0], value))).get(SINGLE, KEYS[0]);
  expect(copy.term).toBe(term);
  expect(copy.rule).toBe(value.rule);
  expect(copy.limits).toEqual(value.limits);
  expect(copy.map.get(term)).toBe('text');
});
