import { byStartAndEnd, firstEndingAfter, requireRange, type Range } from './range.js';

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
  for (const edit of edits.toSorted(byStartAndEnd)) {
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

/** From an offset after the sorted edits to the same place before them. */
export function offsetsBefore(edits: readonly Edit[]): (offset: number) => number {
  let shift = 0;
  const after = edits.map(({ start, end, text: { length } }) => {
    const range = { start: start + shift, end: start + shift + length };
    shift += length - (end - start);
    return range;
  });
  return (offset) => {
    const index = firstEndingAfter(after, offset);
    const shifted = index === 0 ? offset : offset - after[index - 1].end + edits[index - 1].end;
    return Math.min(shifted, edits.at(index)?.end ?? Infinity);
  };
}
