// One slip of the keyboard in a valid file, and whether its damage stays in one declaration.

import type Parser from 'tree-sitter';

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
