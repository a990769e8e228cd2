import { evaluate } from '../../src/boolean/index.js';
import { readContext } from '../../src/events/packages.js';
import { newSetting, withSimulation } from '../../src/gl/setting.js';
import { readBindings } from '../../src/gl/shapes/shape.js';
import { valueUnder } from '../../src/gl/values/objects.js';
import { print } from '../../src/lisp/printer.js';
import { readForm } from '../../src/lisp/reader.js';
import { evaluateForm, tryEvaluate } from '../../src/logic/eval/index.js';
import { translateTerm } from '../../src/logic/translate/index.js';
import { load, run } from '../support.js';

export const GL = '(include-book "centaur/gl/gl" :dir :system)\n';

export const loadGl = (text = '', options = {}) => load(GL + text, options);

/** The report of the last form. All before it have to succeed. */
export function last(text, options) {
  const reports = run(GL + text, options);
  const failed = reports.slice(0, -1).find((report) => report.message !== undefined);
  if (failed) throw new Error(failed.output);
  return reports.at(-1);
}

export const read = (text, state) => readForm(text, readContext(state));
export const term = (text, state) => translateTerm(read(text, state), state.world);

export function seeded(seed) {
  let value = seed;
  const below = (n) => {
    value = (Math.imul(value, 1664525) + 1013904223) >>> 0;
    return Math.floor((value / 2 ** 32) * n);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/**
 * Interprets the form symbolically, and compares the result with concrete evaluation: on every input if there are few,
 * and else on random ones. It returns the first difference on an input that the hypothesis allows.
 */
export function compare(state, form, bindingsForm, random, samples = 64, hypothesis = 't') {
  const { world } = state;
  const subject = term(form, state);
  const bindings = readBindings(evaluateForm(read(bindingsForm, state), state), world);
  return withSimulation(newSetting(state, false), bindings, (simulation) => {
    const inputs = simulation.aig.inputs.length;
    if (!simulation.assume(term(hypothesis, state))) return undefined;
    const value = simulation.evaluate(subject);
    const isExhaustive = 2 ** inputs <= samples;
    for (let i = 0; i < (isExhaustive ? 2 ** inputs : samples); i++) {
      const model = Uint8Array.from({ length: inputs }, (_, bit) =>
        isExhaustive ? (i >> bit) & 1 : random.below(2),
      );
      if (!evaluate(simulation.aig, model)(simulation.oracle.hypothesis)) continue;
      const valuation = { holds: evaluate(simulation.aig, model), term: () => undefined };
      const values = new Map([...simulation.values].map(([name, x]) => [name, valueUnder(x, valuation)]));
      const actual = valueUnder(value, valuation);
      const expected = tryEvaluate(subject, values, world);
      if (actual === undefined || print(actual) !== print(expected)) {
        const where = [...values].map(([{ name }, x]) => `${print(name)} = ${print(x)}`).join(', ');
        return `${form} at ${where}: ${actual === undefined ? 'a term' : print(actual)}, not ${print(expected)}`;
      }
    }
    return undefined;
  });
}
