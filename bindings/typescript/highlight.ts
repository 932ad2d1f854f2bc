// Lists the highlights of a tree, and paints a text with them.

import type { Capture } from './generated/highlight-rules.js';
import { captureOf } from './highlight-matcher.js';
import { walk, type Node, type Range } from './nodes.js';
import type { Tree } from './tree.js';

export interface Highlight extends Range {
  readonly capture: Capture;
}

/** In source order. A highlight comes before those inside it. */
export function highlight(tree: Tree): Highlight[] {
  const highlights: Highlight[] = [];
  const visit = (node: Node): undefined => {
    const { start, end } = node;
    const capture = captureOf(node);
    if (capture && start < end) highlights.push({ start, end, capture });
  };
  for (const item of tree.topLevel()) walk(item, visit);
  return highlights;
}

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
