import { Lines } from '../text/lines.js';
import { passingChildren, type Node } from './nodes.js';
import { printableJson, shorten } from '../text/printable.js';

export interface DumpOptions {
  /** How many levels to show below the node. */
  maxDepth?: number;
  /** How many children to show of each node. */
  maxItems?: number;
}

// Past this depth the level is written as a number, or the output would grow as its square.
const DEEPEST_INDENT = 60;
const LONGEST_TEXT = 60;

/** Keywords and symbols are left out, unless they fill a field or belong to an error. */
function isShown(node: Node): boolean {
  return (
    node.isNamed || node.field !== undefined || node.isMissing || node.parent?.type === 'ERROR'
  );
}

function* shownChildren(node: Node): Generator<Node> {
  for (const child of passingChildren(node)) if (isShown(child)) yield child;
}

/** Whether a dump shows nothing below the node. */
function isLeaf(node: Node): boolean {
  return node.parent !== undefined && !node.children.some(isShown);
}

/** As in `left: identifier` and `MISSING ";"`. */
export function labelOf(node: Node): string {
  const field = node.field ? `${node.field}: ` : '';
  const type = node.isNamed ? node.type : printableJson(node.type);
  return `${field}${node.isMissing ? 'MISSING ' : ''}${type}`;
}

function describe(node: Node, lines: Lines): string {
  const [start, end] = [lines.positionAt(node.start), lines.positionAt(node.end)];
  const range = `${start.line}:${start.column}-${end.line}:${end.column}`;
  const showsText = node.isNamed && !node.isMissing && isLeaf(node);
  const text = showsText ? ` ${printableJson(shorten(node.text, LONGEST_TEXT))}` : '';
  return `${labelOf(node)} ${range}${text}`;
}

function lineOf(depth: number, text: string): string {
  const level = depth > DEEPEST_INDENT ? `[${depth}] ` : '';
  return `${'  '.repeat(Math.min(depth, DEEPEST_INDENT))}${level}${text}\n`;
}

/** Entering a node, or leaving one with a count of the children that the limits left out. */
export type Visit = { depth: number } & (
  { node: Node; isLeaf: boolean } | { node?: undefined; omitted: number }
);

/** The nodes of a dump, without recursion, for writing it in another form. */
export function* visitShown(top: Node, options: DumpOptions = {}): Generator<Visit> {
  const { maxDepth = Infinity, maxItems = Infinity } = options;
  const open = [{ children: shownChildren(top), seen: 0 }];
  yield { node: top, isLeaf: isLeaf(top), depth: 0 };
  for (let level; (level = open.at(-1));) {
    const depth = open.length;
    const limit = depth > maxDepth ? 0 : maxItems;
    const next = level.children.next();
    if (next.done) {
      yield { omitted: Math.max(0, level.seen - limit), depth };
      open.pop();
    } else if (++level.seen <= limit) {
      yield { node: next.value, isLeaf: isLeaf(next.value), depth };
      open.push({ children: shownChildren(next.value), seen: 0 });
    }
  }
}

/** As `dump`, a line at a time. */
export function* dumpLines(top: Node, options?: DumpOptions): Generator<string> {
  const lines = new Lines(top.source);
  for (const visit of visitShown(top, options)) {
    if (visit.node) yield lineOf(visit.depth, describe(visit.node, lines));
    else if (visit.omitted > 0) yield lineOf(visit.depth, `… ${visit.omitted} more`);
  }
}

/** Writes a line for each node, with its field, type, range and, for a leaf, its text. */
export function dump(
  node: Node,
  stream: { write(text: string): unknown },
  options?: DumpOptions,
): void {
  for (const line of dumpLines(node, options)) stream.write(line);
}
