// Every function here has a definition in a built-in book, and a test holds the two equal.
import { FAST_ALISTS } from './fast-alists.js';
import { FAST_LISTS } from './fast-lists.js';
import { FAST_NUMBERS } from './fast-numbers.js';
import { FAST_WORDS } from './fast-words.js';
import { defineNatives, type NativeTable } from './registry.js';

export const FAST_PATHS: NativeTable = { ...FAST_NUMBERS, ...FAST_WORDS, ...FAST_LISTS, ...FAST_ALISTS };

defineNatives(FAST_PATHS);
