// Finds the parts of a file that the parser could not read.

import { isString } from '../../strings/delimiters.js';
import { skipBlanksBack, type Lines } from '../../text/lines.js';
import { hasManyMembers } from '../../tree/parts.js';
import { readShallowly, walk, type Node } from '../../tree/nodes.js';
import type { Tree } from '../../tree/tree.js';

/** In characters. Up to this much damage is kept with its tree, as `check` goes over it three times. */
const MOST_KEPT = 65_536;
const keptSections = new WeakMap<Tree, Node[][]>();

function startsSection({ source, start, type }: Node, margin: number): boolean {
  const lineStart = skipBlanksBack(source, start);
  const isAtMargin = source[lineStart - 1] === '\n' && start - lineStart <= margin;
  return isAtMargin && type !== 'comment' && !/[{})\]\s]/.test(source[start]);
}

/** The body of a large class whose header and braces are sound, if that is all of the damage. */
function damagedMembers(section: Node[]): Node | undefined {
  const [owner, ...others] = section.filter(({ type }) => type !== 'comment');
  if (others.length > 0 || !hasManyMembers(owner)) return undefined;
  const [body, ...more] = readShallowly(owner).filter(({ hasError }) => hasError);
  if (more.length > 0 || body?.type !== 'declaration_list') return undefined;
  const children = readShallowly(body);
  const isSound = (brace?: Node): boolean => !brace?.hasError && /^[{}]$/.test(brace?.type ?? '');
  return isSound(children[0]) && isSound(children.at(-1)) ? body : undefined;
}

function* sectionsAmong(items: Iterable<Node>, margin: number): Generator<Node[]> {
  let section: Node[] = [];
  for (const item of items) {
    if (startsSection(item, margin)) {
      if (section.some(({ hasError }) => hasError)) yield section;
      section = [];
    }
    section.push(item);
  }
  if (section.some(({ hasError }) => hasError)) yield section;
}

function* findSections(tree: Tree): Generator<Node[]> {
  for (const section of sectionsAmong(tree.topLevel(), 0)) {
    const members = damagedMembers(section)?.children.slice(1, -1);
    if (!members) yield section;
    else yield* sectionsAmong(members, tree.lines.indentOf(tree.lines.lineAt(members[0].start)));
  }
}

/**
 * The top-level nodes from one line in column 0 up to the next, wherever they hold an error, and
 * likewise the members of a large class. A broken declaration often falls apart into several nodes,
 * some of them healthy.
 */
export function* damagedSections(tree: Tree): Generator<Node[], void> {
  if (!tree.root.hasError) return;
  const known = tree.root.type === 'ERROR' ? [[tree.root]] : keptSections.get(tree);
  if (known) return yield* known;
  const kept: Node[][] = [];
  let length = 0;
  for (const section of findSections(tree)) {
    length += section[section.length - 1].end - section[0].start;
    if (length <= MOST_KEPT) kept.push(section);
    yield section;
  }
  if (length <= MOST_KEPT) keptSections.set(tree, kept);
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
