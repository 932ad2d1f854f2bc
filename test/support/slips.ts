// One slip of the keyboard in a valid file, and how far its damage spreads.

import type Parser from 'tree-sitter';
import { SUBTYPES } from '../../bindings/typescript/generated/node-types.js';

export interface Slip {
  kind: 'delete' | 'cut';
  start: number;
  end: number;
}

/** Mulberry32. */
export function seededRandom(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function topLevel(tree: Parser.Tree): Parser.SyntaxNode[] {
  return tree.rootNode.namedChildren.filter((node) => node.type !== 'comment');
}

function tokens(node: Parser.SyntaxNode): Parser.SyntaxNode[] {
  if (node.type === 'comment') return [];
  return node.childCount === 0 ? [node] : node.children.flatMap(tokens);
}

/** Every slip of one kind that changes the text. */
export function possibleSlips(source: string, tree: Parser.Tree, kind: Slip['kind']): Slip[] {
  return tokens(tree.rootNode)
    .map(({ startIndex, endIndex }): Slip => {
      if (kind === 'delete') return { kind, start: startIndex, end: endIndex };
      const lineEnd = source.indexOf('\n', endIndex);
      return { kind, start: endIndex, end: lineEnd < 0 ? source.length : lineEnd };
    })
    .filter(({ start, end }) => source.slice(start, end).trim() !== '');
}

export function applySlip(source: string, { start, end }: Slip): string {
  return source.slice(0, start) + source.slice(end);
}

/** Whether every declaration that the slip does not touch keeps its type and range, with no error. */
export function isContained(before: Parser.Tree, after: Parser.Tree, slip: Slip): boolean {
  const healthy = new Set(
    topLevel(after)
      .filter((node) => !node.hasError)
      .map((node) => `${node.type} ${node.startIndex} ${node.endIndex}`),
  );
  return topLevel(before).every(({ type, startIndex, endIndex }) => {
    if (endIndex > slip.start && startIndex < slip.end) return true;
    const shift = startIndex >= slip.end ? slip.end - slip.start : 0;
    return healthy.has(`${type} ${startIndex - shift} ${endIndex - shift}`);
  });
}

const ITEM_TYPES = ['declaration', 'statement'].flatMap((supertype) => SUBTYPES[supertype] ?? []);

/** A declaration or statement, in the offsets of the text before a slip. */
export interface Item {
  start: number;
  end: number;
  type: string;
  hasError: boolean;
  /** Where the `{` of the body that holds it stands. */
  scope: number;
}

const BODY = /^(block|declaration_list|case_list)$/;

export function itemsOf(tree: Parser.Tree, slip?: Slip): Item[] {
  const lost = slip ? slip.end - slip.start : 0;
  const unslip = (offset: number): number => (slip && offset > slip.start ? offset + lost : offset);
  return tree.rootNode.descendantsOfType(ITEM_TYPES).map((node) => {
    let body = node.parent;
    while (body && !BODY.test(body.type)) body = body.parent;
    return {
      start: unslip(node.startIndex),
      end: unslip(node.endIndex),
      type: node.type,
      hasError: node.hasError,
      scope: body ? unslip(body.startIndex) : -1,
    };
  });
}

/** Whether every item that lies wholly off the slip's line keeps its type and range, with no error. */
export function staysOnItsLine(source: string, before: Item[], after: Item[], slip: Slip): boolean {
  const lineStart = source.lastIndexOf('\n', slip.start - 1) + 1;
  const lineEnd = `${source}\n`.indexOf('\n', slip.end - 1);
  const key = ({ type, start, end }: Item): string => `${type} ${start} ${end}`;
  const healthy = new Set(after.filter(({ hasError }) => !hasError).map(key));
  return before.every(
    (item) => (item.end > lineStart && item.start <= lineEnd) || healthy.has(key(item)),
  );
}

/** Each `}` that has a line to itself. */
export function lostBraces(source: string, tree: Parser.Tree): Slip[] {
  return [...source.matchAll(/(?<=^[ \t]*)\}(?=[ \t]*\r?$)/gm)]
    .filter(({ index }) => tree.rootNode.descendantForIndex(index).type === '}')
    .map(({ index }) => ({ kind: 'delete', start: index, end: index + 1 }));
}

/** Whether every item keeps its type, its start and the body that holds it. */
export function keepsScopes(before: Item[], after: Item[]): boolean {
  const key = ({ type, start, scope }: Item): string => `${type} ${start} ${scope}`;
  const found = new Set(after.map(key));
  return before.every((item) => found.has(key(item)));
}
