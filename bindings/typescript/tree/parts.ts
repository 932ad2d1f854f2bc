// Cuts a tree into the parts that are read, and remembered, one at a time: the top-level items, and
// the members of a large class, interface or impl.

import { SHAPES } from '../generated/node-types.js';
import type { Range } from '../text/range.js';
import { passingChildren, readShallowly, walk, type Node } from './nodes.js';
import type { Tree } from './tree.js';

/** In characters. Anything smaller is quicker to read whole. */
const LARGE = 4096;

const OWNERS = new Set(
  Object.keys(SHAPES).filter((type) => SHAPES[type]?.fields.body?.includes('declaration_list')),
);

export interface Part {
  node: Node;
  /** False for a large declaration and its body. Their children follow as parts of their own. */
  isWhole: boolean;
}

export function hasManyMembers(node: Node): boolean {
  return node.end - node.start > LARGE && OWNERS.has(node.type);
}

/** In source order. With a range, only those near it. */
export function* partsOf(tree: Tree, range?: Range): Generator<Part> {
  const open = [tree.topLevel(range)[Symbol.iterator]()];
  try {
    for (let siblings; (siblings = open.at(-1));) {
      const next = siblings.next();
      if (next.done) {
        open.pop();
        continue;
      }
      const node = next.value;
      const children = hasManyMembers(node)
        ? readShallowly(node)
        : node.type === 'declaration_list' && passingChildren(node, range);
      yield { node, isWhole: !children };
      if (children) open.push(children[Symbol.iterator]());
    }
  } finally {
    // Releases their cursors, if the caller stopped early.
    for (const siblings of open) siblings.return?.();
  }
}

/** As `walk`, over the nodes that belong to the part. */
export function walkPart(
  { node, isWhole }: Part,
  enter: (node: Node) => boolean | undefined,
): void {
  if (isWhole) walk(node, enter);
  else enter(node);
}
