// Copies a runtime's tree into nodes. This is the only code that reads one.

import { SHAPES } from '../generated/node-types.js';
import { TreeNode } from './nodes.js';
import type { RawCursor } from './runtime.js';

interface Kind {
  type: string;
  isLeaf: boolean;
}

// Asking the runtime for a name is slow. Both runtimes run the same tables, so they agree on ids.
const kinds: (Kind | undefined)[] = [];
const fieldNames: (string | undefined)[] = [];

function kindAt(cursor: RawCursor): Kind {
  // `ERROR` has the last 16-bit id, which wraps to keep the array dense.
  const id = (cursor.nodeTypeId + 1) & 0xffff;
  const known = kinds[id];
  if (known) return known;
  // As a key, the name is interned, and compares quickly with the names in the source.
  const [type] = Object.keys({ [cursor.nodeType]: true });
  return (kinds[id] = { type, isLeaf: SHAPES[type]?.isLeaf ?? true });
}

function fieldAt(cursor: RawCursor): string | undefined {
  const id = cursor.currentFieldId;
  return id ? (fieldNames[id] ??= cursor.currentFieldName ?? undefined) : undefined;
}

/** The node under the cursor, without its children. */
export function readNode(
  cursor: RawCursor,
  parent: TreeNode | undefined,
  text: string,
  { type } = kindAt(cursor),
): TreeNode {
  const node = new TreeNode(type, parent && fieldAt(cursor), parent, text);
  node.start = cursor.startIndex;
  node.end = cursor.endIndex;
  node.isMissing = node.start === node.end && cursor.nodeIsMissing;
  node.hasError = node.isMissing || type === 'ERROR';
  return node;
}

/** Reads all that is below `top`, which is under the cursor, and returns its children. */
export function readBelow(cursor: RawCursor, top: TreeNode): TreeNode[] {
  const children: TreeNode[] = [];
  const outer: TreeNode[][] = [];
  let [parent, siblings] = [top, children];
  for (let hasNode = cursor.gotoFirstChild(); hasNode;) {
    const kind = kindAt(cursor);
    const node = readNode(cursor, parent, top.source, kind);
    siblings.push(node);
    if (!kind.isLeaf && cursor.gotoFirstChild()) {
      outer.push(siblings);
      parent = node;
      node.setChildren((siblings = []));
      continue;
    }
    while (hasNode && !cursor.gotoNextSibling()) {
      // A parent has an error only if the node at the top has one.
      if (top.hasError) parent.hasError ||= siblings.some(({ hasError }) => hasError);
      hasNode = parent !== top && cursor.gotoParent();
      parent = parent.parent ?? top;
      siblings = outer.pop() ?? children;
    }
  }
  return children;
}
