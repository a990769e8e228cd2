// The entries of `acl2-defaults-table` that steer the simplifier.
import { nth } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { keyword, NIL } from '../../lisp/symbols.js';
import { defaultSetting } from '../../logic/tables.js';
import type { World } from '../../logic/world.js';

export type Reasoning = 'types' | 'rewriting';

const DEFAULT_STACK_LIMIT = 1000;

export function asLimit(value: LispObject | undefined): number | undefined {
  return typeof value === 'bigint' ? Number(value) : undefined;
}

function limitSetting(world: World, name: string, reasoning: Reasoning): number | undefined {
  return asLimit(nth(reasoning === 'types' ? 0 : 1, defaultSetting(world, name) ?? NIL));
}

export function globalBackchainLimit(world: World, reasoning: Reasoning): number {
  return limitSetting(world, 'backchain-limit', reasoning) ?? Number.POSITIVE_INFINITY;
}

export function defaultBackchainLimit(world: World, reasoning: Reasoning): number | undefined {
  return limitSetting(world, 'default-backchain-limit', reasoning);
}

export function rewriteStackLimit(world: World): number {
  return asLimit(defaultSetting(world, 'rewrite-stack-limit')) ?? DEFAULT_STACK_LIMIT;
}

export function matchesOnceByDefault(world: World): boolean {
  return defaultSetting(world, 'match-free-default') === keyword('once');
}

export function isNonlinear(world: World): boolean {
  return (defaultSetting(world, 'non-linearp') ?? NIL) !== NIL;
}
