// Copies a runtime's tree into nodes. A call into the runtime costs about a third of what parsing a
// node does, so this asks only for what neither the text nor node-types.json can tell.

import { SHAPES } from './generated/node-types.js';
import { isOfType, TreeNode } from './nodes.js';
import type { RawCursor } from './runtime.js';

/** In the place of a field's name: only the runtime knows. */
const ASK = '?';

interface Kind {
  id: number;
  type: string;
  isLeaf: boolean;
  /** Of a keyword or a symbol; otherwise 0. */
  length: number;
  /** By the id of the child's kind; empty for no field. */
  fields: (string | undefined)[];
}

// Both runtimes run the same tables, so they agree on these ids.
const kinds: (Kind | undefined)[] = [];
const fieldNames: (string | undefined)[] = [];

function kindAt(cursor: RawCursor): Kind {
  // `ERROR` has the last 16-bit id, which wraps to keep the array dense.
  const typeId = (cursor.nodeTypeId + 1) & 0xffff;
  let kind = kinds[typeId];
  if (kind) return kind;
  // As a key, the name is interned, and compares quickly with the names in the source.
  const [type] = Object.keys({ [cursor.nodeType]: true });
  const shape = SHAPES[type];
  kind = {
    id: typeId,
    type,
    isLeaf: shape?.isLeaf ?? true,
    length: shape ? 0 : type.length,
    fields: [],
  };
  return (kinds[typeId] = kind);
}

function askField(cursor: RawCursor): string | undefined {
  const id = cursor.currentFieldId;
  return id ? (fieldNames[id] ??= cursor.currentFieldName ?? undefined) : undefined;
}

function inferField(parent: Kind, child: Kind): string {
  const { fields = {}, others = [] } = SHAPES[parent.type] ?? {};
  const fits = (types: string[]): boolean => types.some((type) => isOfType(child.type, type));
  const candidates = Object.keys(fields).filter((name) => fits(fields[name]));
  if (candidates.length === 0) return '';
  return candidates.length === 1 && !fits(others) ? candidates[0] : ASK;
}

function fieldAt(cursor: RawCursor, parent: Kind, child: Kind): string | undefined {
  const field = (parent.fields[child.id] ??= inferField(parent, child));
  return field === ASK ? askField(cursor) : field || undefined;
}

/** The node under the cursor, without its children. */
export function readNode(cursor: RawCursor, parent: TreeNode | undefined, text: string): TreeNode {
  const field = parent && askField(cursor);
  const node = new TreeNode(kindAt(cursor).type, field, parent, text);
  node.start = cursor.startIndex;
  node.end = cursor.endIndex;
  node.isMissing = node.start === node.end && cursor.nodeIsMissing;
  node.hasError = node.isMissing || node.type === 'ERROR';
  return node;
}

/** Asks the runtime for everything. Returns how many nodes it read. */
function readExactly(cursor: RawCursor, top: TreeNode): number {
  let count = 0;
  const outer: TreeNode[][] = [];
  let parent = top;
  let siblings: TreeNode[] = (top.contents = []);
  for (let hasNode = cursor.gotoFirstChild(); hasNode; count++) {
    const node = readNode(cursor, parent, top.source);
    siblings.push(node);
    if (SHAPES[node.type]?.isLeaf === false && cursor.gotoFirstChild()) {
      outer.push(siblings);
      parent = node;
      siblings = node.contents = [];
      continue;
    }
    while (hasNode && !cursor.gotoNextSibling()) {
      cursor.gotoParent();
      parent.hasError ||= siblings.some(({ hasError }) => hasError);
      hasNode = parent !== top;
      parent = parent.parent ?? top;
      siblings = outer.pop() ?? [];
    }
  }
  return count;
}

/** A token that the text alone gives away, as it opens no node and fills no field. */
function plainTokenAt(source: string, offset: number, parent: string): string | undefined {
  const character = source[offset];
  switch (character) {
    case ',':
    case ')':
    case ']':
    case '}':
      return character;
    case ';':
      return parent === 'block' || parent.endsWith('list') || parent.startsWith('pack_')
        ? undefined
        : character;
    case ':':
      return source[offset + 1] === ' ' ? character : undefined;
    default:
      return undefined;
  }
}

function endOfLeaf(cursor: RawCursor, kind: Kind, source: string, start: number): number {
  if (kind.length > 0) return start + kind.length;
  if (kind.type !== 'identifier') return cursor.endIndex;
  for (let end = start; ; end++) {
    const code = source.charCodeAt(end);
    const letter = code | 0x20;
    if ((letter >= 0x61 && letter <= 0x7a) || code === 0x5f || (code >= 0x30 && code <= 0x39))
      continue;
    return code > 0x7f || code === 0x23 ? cursor.endIndex : end;
  }
}

/** For code with no error, where each node starts at the next character that is not whitespace. */
function readQuickly(cursor: RawCursor, top: TreeNode): void {
  const { source } = top;
  const topIndex = cursor.currentDescendantIndex;
  const outer: { node: TreeNode; kind: Kind; children: TreeNode[] }[] = [];
  let parent = { node: top, kind: kindAt(cursor), children: (top.contents = [] as TreeNode[]) };
  let nodeAtCursor = top;
  for (let index = topIndex + 1, offset = top.start; offset < top.end; index++) {
    while (offset >= parent.node.end) parent = outer.pop() ?? parent;
    while (source.charCodeAt(offset) <= 0x20) offset++;
    const token = plainTokenAt(source, offset, parent.node.type);
    if (token) {
      const node = new TreeNode(token, undefined, parent.node, source);
      node.start = offset;
      node.end = ++offset;
      parent.children.push(node);
      continue;
    }

    // A jump searches the parent's children from the first, which a run of comments makes slow.
    if (nodeAtCursor.type === 'comment' && nodeAtCursor === parent.children.at(-1))
      cursor.gotoNextSibling();
    else cursor.gotoDescendant(index);
    const kind = kindAt(cursor);
    const node = new TreeNode(kind.type, fieldAt(cursor, parent.kind, kind), parent.node, source);
    node.start = offset;
    node.end = kind.isLeaf ? endOfLeaf(cursor, kind, source, offset) : cursor.endIndex;
    parent.children.push((nodeAtCursor = node));
    // A string has hidden tokens, and whitespace that counts.
    const isString = kind.type === 'string_literal' || kind.type === 'block_string_literal';
    if (isString) index += readExactly(cursor, node);
    if (isString || kind.isLeaf) {
      offset = node.end;
    } else {
      outer.push(parent);
      parent = { node, kind, children: (node.contents = []) };
    }
  }
  cursor.gotoDescendant(topIndex);
}

/** Fills in all that is below `top`, which is under the cursor. Leaves the cursor there. */
export function readChildren(cursor: RawCursor, top: TreeNode): readonly TreeNode[] {
  if (!top.hasError && (top.is('declaration') || top.is('statement'))) readQuickly(cursor, top);
  else readExactly(cursor, top);
  return top.children;
}
