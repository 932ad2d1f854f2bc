// Finds the parts of a file that the parser could not read.

import { isBlank, type Lines } from '../lines.js';
import { walk, type Node } from '../nodes.js';
import type { Tree } from '../tree.js';

function startsSection({ source, start, type }: Node): boolean {
  const isAtMargin = source[start - 1] === '\n' && !isBlank(source[start]);
  return isAtMargin && type !== 'comment' && !/[{})\]]/.test(source[start]);
}

/**
 * The top-level nodes from one line in column 0 up to the next, wherever they hold an error. A
 * broken declaration often falls apart into several nodes, some of them healthy.
 */
export function* damagedSections(tree: Tree): Generator<Node[], void> {
  if (!tree.root.hasError) return;
  if (tree.root.type === 'ERROR') {
    yield [tree.root];
    return;
  }
  let section: Node[] = [];
  for (const item of tree.topLevel()) {
    if (startsSection(item)) {
      if (section.some(({ hasError }) => hasError)) yield section;
      section = [];
    }
    section.push(item);
  }
  if (section.some(({ hasError }) => hasError)) yield section;
}

export function isString(node: Node): node is Node<'string_literal' | 'block_string_literal'> {
  return node.type === 'string_literal' || node.type === 'block_string_literal';
}

export function isBody({ type }: Node): boolean {
  return ['block', 'declaration_list', 'case_list', 'alternative_list'].includes(type);
}

export function isOnLaterLine(lines: Lines, token: Node, next: Node): boolean {
  return lines.lineAt(next.start) > lines.lineAt(token.end - 1);
}

/** The tokens that the source has, with a string as one. `isWhole` names more nodes to keep whole. */
export function tokensOf(nodes: readonly Node[], isWhole?: (node: Node) => boolean): Node[] {
  const tokens: Node[] = [];
  const visit = (node: Node): boolean => {
    if (node.children.length > 0 && !isString(node) && !isWhole?.(node)) return true;
    if (node.start < node.end && node.type !== 'comment') tokens.push(node);
    return false;
  };
  for (const node of nodes) walk(node, visit);
  return tokens;
}

/** The first `ERROR` or missing token under `top`. */
export function firstFault(top: Node): Node | undefined {
  let fault: Node | undefined;
  walk(top, (node) => {
    if (node.type === 'ERROR' || node.isMissing) fault ??= node;
    return !fault && node.hasError;
  });
  return fault;
}
