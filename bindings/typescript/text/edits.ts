import { requireRange, type Range } from './range.js';

export interface Edit extends Range {
  /** What replaces the range. */
  readonly text: string;
}

export function requireText(text: unknown): void {
  if (typeof text === 'string') return;
  throw new TypeError(`Source text must be a string, not ${typeof text}`);
}

/**
 * Makes all the edits at once: each has offsets in `text` as it is given. They may come in any order,
 * but may not overlap. Insertions at one offset keep their order.
 */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  requireText(text);
  const pieces: string[] = [];
  let previous: Range = { start: 0, end: 0 };
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    requireText(edit.text);
    requireRange(edit, text);
    if (edit.start < previous.end) {
      const [first, second] = [previous, edit].map(({ start, end }) => `${start}-${end}`);
      throw new RangeError(`The edits at ${first} and ${second} overlap`);
    }
    pieces.push(text.slice(previous.end, edit.start), edit.text);
    previous = edit;
  }
  return pieces.join('') + text.slice(previous.end);
}
