import type { Capture } from '../generated/highlight-rules.js';
import type { Range } from '../text/range.js';
import { collect, type Memo } from '../tree/memo.js';
import { partsOf, walkPart, type Part } from '../tree/parts.js';
import type { Tree } from '../tree/tree.js';
import { captureOf } from './matcher.js';

export interface Highlight extends Range {
  readonly capture: Capture;
}

export interface HighlightOptions {
  /** Only the highlights that share a character with it, such as those of one screen. */
  range?: Range;
}

function addHighlights(
  { runtime: { language } }: Tree,
  part: Part,
  highlights: Highlight[],
  range?: Range,
): void {
  walkPart(part, (node) => {
    const { start, end } = node;
    if (range && Math.max(start, range.start) >= Math.min(end, range.end)) return false;
    const capture = captureOf(node, language);
    if (capture && start < end) highlights.push({ start, end, capture });
    return true;
  });
}

/** In source order. A highlight comes before those inside it. */
export function highlight(tree: Tree, memo: Memo<Highlight> | undefined): Highlight[] {
  return collect(tree, memo, '', (part, highlights) => addHighlights(tree, part, highlights));
}

export function highlightRange(tree: Tree, range: Range): Highlight[] {
  const highlights: Highlight[] = [];
  for (const part of partsOf(tree, range)) addHighlights(tree, part, highlights, range);
  return highlights;
}
