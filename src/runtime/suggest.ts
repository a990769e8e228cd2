import { distance } from 'fastest-levenshtein';

/** A clause to append to a message, naming the candidate that `word` is probably a slip for. It may be empty. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.ceil(word.length / 3));
  for (const candidate of candidates) {
    const isPrefix = Math.min(word.length, candidate.length) > 4 && word.startsWith(candidate);
    const edits = Math.min(distance(word, candidate), isPrefix ? 3 : Number.POSITIVE_INFINITY);
    if (edits > 0 && edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best === undefined ? '' : `; did you mean ${best}?`;
}
