import { refuse } from '../runtime/failure.js';
import { didYouMean } from '../runtime/suggest.js';
import { isKeyword, type LispObject } from './objects.js';
import { show } from './printer.js';

/**
 * Reads `:key value ...`. `allowed` names the keys in lower case without their colon, as the result does.
 * An unknown, repeated or dangling key is refused in the name of `owner`.
 */
export function keywordArguments<Key extends string>(
  items: readonly LispObject[],
  allowed: readonly Key[],
  owner: string,
): Partial<Record<Key, LispObject>> {
  const values: Partial<Record<Key, LispObject>> = {};
  for (let i = 0; i < items.length; i += 2) {
    const item = items[i];
    if (!isKeyword(item)) refuse(`${owner} expects a keyword where it has ${show(item)}`, { culprit: item });
    const key = allowed.find((name) => name.toUpperCase() === item.name);
    if (key === undefined) {
      const known = allowed.map((name) => `:${name.toUpperCase()}`);
      refuse(`${owner} has no keyword ${show(item)}${didYouMean(show(item), known)}`, {
        detail: known.length > 0 ? `Its keywords are ${known.join(' ')}.` : undefined,
      });
    }
    if (i + 1 === items.length) refuse(`the keyword ${show(item)} of ${owner} has no value`);
    if (key in values) refuse(`the keyword ${show(item)} of ${owner} is given twice`);
    values[key] = items[i + 1];
  }
  return values;
}
