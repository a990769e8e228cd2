import { expect } from 'vitest';
import { load, runIn } from '../support.js';

/** Loads the text, and returns a function that runs one more form in that world and reports on it. */
export function world(text = '', options = {}) {
  const state = load(text, options);
  return (form) => runIn(state, form).at(-1);
}

export function expectProved(report) {
  expect(report.status, report.output).toBe('proved');
}

export function expectAdmitted(report) {
  expect(report.status, report.output).toBe('admitted');
}

/** The prover was asked, and said no. */
export function expectNotProved(report) {
  expect(['unproved', 'disproved'], report.output).toContain(report.status);
}

export function expectRefused(report, message) {
  expect(report.status, report.output).toBe('error');
  expect(report.message).toMatch(message);
}

export const LISTS = `
  (defun app (x y) (if (consp x) (cons (car x) (app (cdr x) y)) y))
  (defun rv (x) (if (consp x) (app (rv (cdr x)) (list (car x))) nil))
  (defstub p (x) t)
  (defstub q (x) t)`;
