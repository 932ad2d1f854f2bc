// Copies a runtime's tree into nodes. A call into the runtime costs about a third of what parsing a
// node does, so this asks only for what neither the text nor node-types.json can tell.

import { SHAPES } from './generated/node-types.js';
import { isOfType, TreeNode } from './nodes.js';
import type { RawCursor } from './runtime.js';

const ASK = Symbol('only the runtime knows');

interface Kind {
  id: number;
  type: string;
  isLeaf: boolean;
  /** Of a keyword or a symbol; otherwise 0. */
  length: number;
  /** Strings hold hidden tokens, so their children cannot be placed by skipping whitespace. */
  hidesText: boolean;
  /** By the id of the child's kind. */
  fields: (string | typeof ASK | null | undefined)[];
}

// Both runtimes run the same tables, so they agree on these ids.
const kinds = new Map<number, Kind>();
const fieldNames: (string | undefined)[] = [];

function kindAt(cursor: RawCursor): Kind {
  const typeId = cursor.nodeTypeId;
  let kind = kinds.get(typeId);
  if (kind) return kind;
  // As a key, the name is interned, and compares quickly with the names in the source.
  const [type] = Object.keys({ [cursor.nodeType]: true });
  const shape = SHAPES[type];
  kind = {
    id: kinds.size,
    type,
    isLeaf: shape?.isLeaf ?? true,
    length: shape ? 0 : type.length,
    hidesText: type.endsWith('string_literal'),
    fields: [],
  };
  kinds.set(typeId, kind);
  return kind;
}

function askField(cursor: RawCursor): string | undefined {
  const id = cursor.currentFieldId;
  return id ? (fieldNames[id] ??= cursor.currentFieldName ?? undefined) : undefined;
}

function inferField(parent: Kind, child: Kind): string | typeof ASK | null {
  const { fields = {}, others = [] } = SHAPES[parent.type] ?? {};
  const fits = (types: string[]): boolean => types.some((type) => isOfType(child.type, type));
  const candidates = Object.keys(fields).filter((name) => fits(fields[name]));
  if (candidates.length === 0) return null;
  return candidates.length === 1 && !fits(others) ? candidates[0] : ASK;
}

function fieldAt(cursor: RawCursor, parent: Kind, child: Kind): string | undefined {
  const field = (parent.fields[child.id] ??= inferField(parent, child));
  return field === ASK ? askField(cursor) : (field ?? undefined);
}

function place(cursor: RawCursor, node: TreeNode): void {
  node.start = cursor.startIndex;
  node.end = cursor.endIndex;
  node.isMissing = node.start === node.end && cursor.nodeIsMissing;
  node.hasError = node.isMissing || node.type === 'ERROR';
}

/** The node under the cursor, without its children. */
export function readNode(cursor: RawCursor, parent: TreeNode | undefined, text: string): TreeNode {
  const node = new TreeNode(kindAt(cursor).type, undefined, parent, text);
  place(cursor, node);
  return node;
}

interface Frame {
  node: TreeNode;
  kind: Kind;
  children: TreeNode[];
  asksRanges: boolean;
}

/** All that is below `top`, which is under the cursor. Leaves the cursor there. */
export function readChildren(cursor: RawCursor, top: TreeNode): TreeNode[] {
  const { source, hasError: asksAll } = top;
  const topKind = kindAt(cursor);
  if (!cursor.gotoFirstChild()) return [];
  const outer: Frame[] = [];
  let frame: Frame = {
    node: top,
    kind: topKind,
    children: [],
    asksRanges: asksAll || topKind.hidesText,
  };
  let offset = top.start;

  for (;;) {
    const kind = kindAt(cursor);
    const field = asksAll ? askField(cursor) : fieldAt(cursor, frame.kind, kind);
    const node = new TreeNode(kind.type, field, frame.node, source);
    frame.children.push(node);
    if (frame.asksRanges) {
      place(cursor, node);
    } else {
      while (source.charCodeAt(offset) <= 0x20) offset++;
      node.start = offset;
      if (kind.isLeaf) node.end = kind.length ? offset + kind.length : cursor.endIndex;
    }
    if (!kind.isLeaf && cursor.gotoFirstChild()) {
      outer.push(frame);
      frame = { node, kind, children: [], asksRanges: frame.asksRanges || kind.hidesText };
      continue;
    }
    offset = node.end;

    while (!cursor.gotoNextSibling()) {
      cursor.gotoParent();
      const { node: finished, children } = frame;
      const next = outer.pop();
      if (!next) return children;
      frame = next;
      finished.contents = children;
      if (!frame.asksRanges) finished.end = offset;
      if (asksAll) finished.hasError ||= children.some((child) => child.hasError);
      offset = finished.end;
    }
  }
}
