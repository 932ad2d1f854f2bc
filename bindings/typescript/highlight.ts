// Applies queries/highlights.scm, compiled to rules. The query engine gives the same captures, but
// takes several times as long to hand them to JavaScript.

import { HIGHLIGHT_RULES, type Capture } from './generated/highlight-rules.js';
import { walk, type Node, type Range } from './nodes.js';
import type { Tree } from './tree.js';

export interface Step {
  type: string;
  field?: string;
}

export interface HighlightRule<Name = string> {
  /** The captured node, then its parent, and so on. */
  steps: Step[];
  capture: Name;
  /** A regular expression that the node's text must match. */
  text?: string;
}

export interface Highlight extends Range {
  readonly capture: Capture;
}

interface Matcher {
  steps: Step[];
  capture: Capture;
  text: RegExp | undefined;
}

/** By the captured type, with the rule that wins first. */
const matchers = new Map<string, Matcher[]>();
for (const { steps, capture, text } of HIGHLIGHT_RULES) {
  const matcher = {
    steps: steps.map(({ type, field }) => ({ type, field })),
    capture,
    text: text === undefined ? undefined : new RegExp(text),
  };
  matchers.set(steps[0].type, [matcher, ...(matchers.get(steps[0].type) ?? [])]);
}

function matches({ steps, text }: Matcher, captured: Node): boolean {
  let node: Node | undefined = captured;
  for (const { type, field } of steps) {
    if (node?.type !== type || (field !== undefined && node.field !== field)) return false;
    node = node.parent;
  }
  return text?.test(captured.text) ?? true;
}

/** In source order. A highlight comes before those inside it. */
export function highlight(tree: Tree): Highlight[] {
  const highlights: Highlight[] = [];
  const visit = (node: Node): undefined => {
    const { start, end } = node;
    const capture = matchers.get(node.type)?.find((matcher) => matches(matcher, node))?.capture;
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
