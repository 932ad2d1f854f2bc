// The faults of tree-sitter-swift that explain a difference. Each must show in its tree, and it must
// agree with us once the fault is out of its way. So a misreading of ours has no cause here.

import type Parser from 'tree-sitter';
import type { Range } from '../../bindings/typescript/node.js';
import { differencesBetween, type Difference } from './differences.js';
import { peer, PEER_STRINGS, peerLiterals } from './peer.js';

export interface Readings {
  text: string;
  ours: Range[];
  peerTree: Parser.Tree;
}

const PEER_COMMENTS = ['comment', 'multiline_comment'];

const overlap = (a: Range, b: Range): boolean => a.start < b.end && b.start < a.end;

function nodeAt({ peerTree }: Readings, offset: number): Parser.SyntaxNode {
  return peerTree.rootNode.descendantForIndex(offset, offset + 1);
}

/** Whether it finds just our literals in `range`, when it reads `text` as if that began at `start`. */
function agreesOn(range: Range, ours: Range[], text: string, start = 0): boolean {
  const theirs = peerLiterals(peer.parse(text)).map((literal) => ({
    start: start + literal.start,
    end: start + literal.end,
  }));
  return !differencesBetween(ours, theirs).some((difference) => overlap(difference, range));
}

function agreesAlone(range: Range, { text, ours }: Readings): boolean {
  return agreesOn(range, ours, `${text.slice(range.start, range.end)}\n`, range.start);
}

/** The lines that `range` touches. A literal of ours that spans lines joins them into one. */
function linesOf(range: Range, { text, ours }: Readings): Range[] {
  const lines: Range[] = [];
  let start = 0;
  for (const { index: end } of text.matchAll(/\n|$/g)) {
    if (ours.some((literal) => literal.start < end && end < literal.end)) continue;
    if (overlap({ start, end }, range)) lines.push({ start, end });
    start = end + 1;
    if (start >= range.end) break;
  }
  return lines;
}

function hasErrorIn(node: Parser.SyntaxNode, range: Range): boolean {
  if (node.startIndex > range.end || node.endIndex < range.start) return false;
  if (node.isError || node.isMissing) return true;
  return node.hasError && node.children.some((child) => hasErrorIn(child, range));
}

function isInDiagnostic(difference: Difference, readings: Readings): boolean {
  const { type, startIndex } = nodeAt(readings, difference.start);
  if (type !== 'diagnostic') return false;
  const line = readings.text.slice(startIndex).split('\n', 1)[0];
  // Without its `#`, it is a call.
  return agreesOn(difference, readings.ours, line.slice(1), startIndex + 1);
}

function masked(text: string, { start, end }: Range): string {
  return text.slice(0, start) + 'x'.repeat(end - start) + text.slice(end);
}

function isFromCommentInString(difference: Difference, readings: Readings): boolean {
  const openers = readings.peerTree.rootNode
    .descendantsOfType(PEER_COMMENTS)
    .filter(({ parent }) => parent && PEER_STRINGS.includes(parent.type))
    .map(({ startIndex }) => ({ start: startIndex, end: startIndex + '/*'.length }));
  return agreesOn(difference, readings.ours, openers.reduce(masked, readings.text));
}

function isRegexAsOperator(difference: Difference, readings: Readings): boolean {
  const { text, ours } = readings;
  const { start } = difference;
  const { type, endIndex } = nodeAt(readings, start);
  return (
    type === 'custom_operator' &&
    // No infix operator can follow these.
    /([(,:[]|\s=)\s*\/$/.test(text.slice(0, start + 1)) &&
    agreesOn(difference, ours, masked(text, { start: start + 1, end: endIndex }))
  );
}

function isFromRecovery(difference: Difference, readings: Readings): boolean {
  // The line of a comment can look like code when it is read alone.
  if (PEER_COMMENTS.includes(nodeAt(readings, difference.start).type)) return false;
  const lines = linesOf(difference, readings);
  return (
    lines.some((line) => hasErrorIn(readings.peerTree.rootNode, line)) &&
    lines.every((line) => agreesAlone(line, readings))
  );
}

const CAUSES = {
  'takes a line of #error or #warning as one token': isInDiagnostic,
  'starts a comment inside a string': isFromCommentInString,
  'takes the start of a regex, such as /^, as an operator': isRegexAsOperator,
  'fails to parse the code around it, and agrees on each line alone': isFromRecovery,
};

/** What tree-sitter-swift does wrong there. */
export function causeOf(difference: Difference, readings: Readings): string | undefined {
  return Object.entries(CAUSES).find(([, explains]) => explains(difference, readings))?.[0];
}
