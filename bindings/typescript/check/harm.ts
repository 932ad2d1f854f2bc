// Tells whether a round of fixes did harm, and where.

import type { StringEntry } from '../strings/list.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { hexOf } from '../text/printable.js';
import type { Range } from '../text/range.js';

/** From an offset in the fixed text to one in the text before. */
type Undo = (offset: number) => number;

const errorsOf = (diagnostics: Diagnostic[]): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === 'error');

/** Nothing, or the places in the old text of the errors that are new. */
export function findAddedErrors(
  before: Diagnostic[],
  after: Diagnostic[],
  undo: Undo,
): Range[] | undefined {
  const [old, fresh] = [before, after].map(errorsOf);
  // The cure of one error may bring out another in its statement, so the count need not fall.
  if (fresh.length <= old.length) return undefined;
  const known = new Set(old.map(({ code, start }) => `${code} ${start}`));
  return fresh
    .filter(({ code, start }) => !known.has(`${code} ${undo(start)}`))
    .map(({ start, end }) => ({ start: undo(start), end: undo(end) }));
}

/** The source of an interpolation is left out, as a fix may rename what is in it. */
function spellValue({ value }: StringEntry): string | undefined {
  if (value.kind === 'error') return undefined;
  const parts = value.kind === 'parts' ? value.parts : [value];
  return JSON.stringify(
    parts.map((part) =>
      part.kind === 'text' ? part.text : part.kind === 'bytes' && [hexOf(part.bytes)],
    ),
  );
}

function keepsValues(before: StringEntry[], after: StringEntry[]): boolean {
  const counts = new Map<string | undefined, number>();
  for (const value of after.map(spellValue)) counts.set(value, (counts.get(value) ?? 0) + 1);
  return before.map(spellValue).every((value) => {
    const count = counts.get(value) ?? 0;
    counts.set(value, count - 1);
    return value === undefined || count > 0;
  });
}

/** Nothing, or the old literals whose value is no longer in their place. */
export function findChangedValues(
  before: StringEntry[],
  after: StringEntry[],
  undo: Undo,
): Range[] | undefined {
  if (keepsValues(before, after)) return undefined;
  const values = new Map(after.map((entry) => [undo(entry.start), spellValue(entry)]));
  return before.filter((entry) => values.get(entry.start) !== spellValue(entry));
}
