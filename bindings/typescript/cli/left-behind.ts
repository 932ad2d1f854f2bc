// `Bool` is reported only in a file whose header has `api`, and a safe run removes that `api`.
// No later run will find such a warning, so this one must list it.

import { diagnostic, type Diagnostic } from '../text/diagnostic.js';
import { needsUnsafe } from './findings.js';

/** The warnings with only unsafe fixes that were not cured, and yet are gone. */
export function findLeftBehind(
  before: Diagnostic[],
  cured: Diagnostic[],
  after: Diagnostic[],
): Diagnostic[] {
  const known = new Set([...cured, ...after].map(({ message }) => message));
  return before.filter(
    (found) => found.severity === 'warning' && needsUnsafe(found) && !known.has(found.message),
  );
}

/** The offsets of each word, last first. */
function indexWords(text: string): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const { 0: word, index } of text.matchAll(/\w+/g)) {
    if (!places.get(word)?.push(index)) places.set(word, [index]);
  }
  for (const offsets of places.values()) offsets.reverse();
  return places;
}

/**
 * Finds each warning's first word again in the fixed text. It counts from the end, because the
 * header may lose a word: `package Main api;` goes, and `fn Main` stays.
 */
export function moveToFixedText(left: Diagnostic[], before: string, after: string): Diagnostic[] {
  if (left.length === 0) return left;
  const fresh = indexWords(after);
  const moves = new Map<number, number | undefined>();
  for (const [word, offsets] of indexWords(before)) {
    for (const [rank, offset] of offsets.entries()) moves.set(offset, fresh.get(word)?.at(rank));
  }
  return left.map(({ code, start, end, message }) => {
    const moved = moves.get(start) ?? Math.min(start, after.length);
    const range = { start: moved, end: Math.min(moved + end - start, after.length) };
    return diagnostic(code, range, message);
  });
}
