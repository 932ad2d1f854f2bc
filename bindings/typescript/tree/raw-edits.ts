// Turns edits into the runtime's form, which has rows and columns beside the offsets.

import { requireText, type Edit } from '../text/edits.js';
import { requireRange } from '../text/range.js';
import { isHighSurrogate, type Point, type RawEdit } from './runtime.js';

function advance({ row, column }: Point, text: string): Point {
  let lineStart = -column;
  for (let end = -1; (end = text.indexOf('\n', end + 1)) >= 0; lineStart = end + 1) row++;
  return { row, column: text.length - lineStart };
}

function rawEdit(before: string, { start, end, text }: Edit): RawEdit {
  // The edit may change the second half of a surrogate pair, and so the character before it.
  const startIndex = isHighSurrogate(before, start - 1) ? start - 1 : start;
  const startPosition = advance({ row: 0, column: 0 }, before.slice(0, startIndex));
  return {
    startIndex,
    oldEndIndex: end,
    newEndIndex: start + text.length,
    startPosition,
    oldEndPosition: advance(startPosition, before.slice(startIndex, end)),
    newEndPosition: advance(startPosition, before.slice(startIndex, start) + text),
  };
}

/** Throws on a bad edit, before any tree is touched. */
export function applyInTurn(
  text: string,
  edits: readonly Edit[],
): { text: string; rawEdits: RawEdit[] } {
  const rawEdits = edits.map((edit) => {
    requireText(edit.text);
    requireRange(edit, text);
    const raw = rawEdit(text, edit);
    text = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
    return raw;
  });
  return { text, rawEdits };
}
