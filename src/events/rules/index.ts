import type { EventDefinition } from '../event.js';
import { brr, monitor, monitorAtOnce, monitoredRunes, unmonitor } from './monitor.js';
import { accumulatedPersistence, showAccumulatedPersistence } from './persistence.js';
import { printChosenLemmas, printLemmas, printRulesOfEvent } from './print-rules.js';

/** The commands that show rules, and what the rewriter does with them. */
export const RULE_COMMANDS: Record<string, EventDefinition> = {
  'accumulated-persistence': { run: accumulatedPersistence, arity: 1 },
  brr: { run: brr, arity: 1 },
  monitor: { run: monitor, arity: 2 },
  'monitor!': { run: monitorAtOnce, arity: 2 },
  'monitored-runes': { run: monitoredRunes, arity: 0 },
  pl: { run: printLemmas, arity: 1 },
  pl2: { run: printChosenLemmas, arity: 2 },
  pr: { run: printRulesOfEvent, arity: 1 },
  'show-accumulated-persistence': { run: showAccumulatedPersistence, arity: 0 },
  unmonitor: { run: unmonitor, arity: 1 },
};
