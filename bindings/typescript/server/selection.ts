import type { SelectionRange } from 'vscode-languageserver';
import type { Document, Node, Range } from '../api.js';
import type { OpenFile } from './open-file.js';

/** Some clients read JSON only 128 levels deep. */
const MOST_STEPS = 100;

/** A cursor at the end of a word, as in `F(size|)`, belongs to that word. */
function nodeAtCursor(document: Document, offset: number): Node {
  const isWord = (at: number): boolean => /[\w\P{ASCII}]/u.test(document.text.charAt(at));
  return document.nodeAt(!isWord(offset) && isWord(offset - 1) ? offset - 1 : offset);
}

export function selectionRange({ document, positions }: OpenFile, offset: number): SelectionRange {
  const outward: Range[] = [];
  const add = (range: Range): void => {
    const inner = outward.at(-1);
    const holdsCursor = range.start <= offset && offset <= range.end;
    if (holdsCursor && (range.start !== inner?.start || range.end !== inner.end))
      outward.push(range);
  };
  let node: Node | undefined = nodeAtCursor(document, offset);
  for (; node && outward.length < MOST_STEPS; node = node.parent) add(node);
  add({ start: 0, end: document.text.length });
  const steps = outward.map((range): SelectionRange => ({ range: positions.rangeOf(range) }));
  steps.forEach((step, index) => (step.parent = steps.at(index + 1)));
  return steps[0];
}
