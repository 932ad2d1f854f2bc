import type { Capture } from '../generated/highlight-rules.js';
import type { Highlight } from './highlight.js';

export interface Painter {
  open(capture: Capture): string;
  close(): string;
  text(text: string): string;
}

const PARTS_IN_A_PIECE = 4096;

/** What `painter` makes of the whole text, with each highlight opened and closed around its part. */
export function* paint(
  text: string,
  highlights: readonly Highlight[],
  painter: Painter,
): Generator<string> {
  const ends: number[] = [];
  let offset = 0;
  let parts: string[] = [];
  const writeTo = (end: number): void => {
    if (end > offset) parts.push(painter.text(text.slice(offset, end)));
    offset = end;
  };
  const advanceTo = (target: number): void => {
    for (let end; (end = ends.at(-1)) !== undefined && end <= target; ends.pop()) {
      writeTo(end);
      parts.push(painter.close());
    }
    writeTo(target);
  };
  for (const { start, end, capture } of highlights) {
    advanceTo(start);
    parts.push(painter.open(capture));
    ends.push(end);
    if (parts.length < PARTS_IN_A_PIECE) continue;
    yield parts.join('');
    parts = [];
  }
  advanceTo(text.length);
  yield parts.join('');
}
