// One version of a document: its text, and the runtime's tree for it.

import { typed, type Node, type TreeNode } from './nodes.js';
import type { RawCursor, RawNode, RawTree, Runtime } from './runtime.js';
import { readChildren, readNode } from './tree-reader.js';

const treesByRoot = new WeakMap<Node, Tree>();

export class Tree {
  readonly root: Node<'source_file' | 'ERROR'>;
  #raw: RawTree | undefined;
  readonly #root: TreeNode;

  constructor(
    readonly runtime: Runtime,
    readonly text: string,
    oldTree?: RawTree,
  ) {
    this.#raw = runtime.parse(text, oldTree);
    const { rootNode } = this.#raw;
    this.#root = this.#withCursor(rootNode, (cursor) => readNode(cursor, undefined, text));
    this.#root.hasError = rootNode.hasError;
    this.#root.contents = () => [...this.#readTopLevel((...args) => this.#readLater(...args))];
    this.root = typed(this.#root);
    treesByRoot.set(this.root, this);
  }

  get raw(): RawTree {
    if (this.#raw) return this.#raw;
    throw new Error('This node is from before its document was edited or freed');
  }

  free(): void {
    this.#raw?.delete?.();
    this.#raw = undefined;
  }

  /** Fresh copies of the root's children. Nothing keeps them, so a large file takes little memory. */
  *topLevel(): Generator<Node> {
    for (const node of this.#readTopLevel(readChildren)) yield typed(node);
  }

  #withCursor<Result>(node: RawNode, use: (cursor: RawCursor) => Result): Result {
    const cursor = this.raw && node.walk();
    const result = use(cursor);
    cursor.delete?.();
    return result;
  }

  #readLater(cursor: RawCursor, node: TreeNode): TreeNode['contents'] {
    const raw = cursor.currentNode;
    return () => this.#withCursor(raw, (own) => readChildren(own, node));
  }

  *#readTopLevel(
    readContents: (cursor: RawCursor, node: TreeNode) => TreeNode['contents'],
  ): Generator<TreeNode> {
    const cursor = this.raw.rootNode.walk();
    try {
      for (let more = cursor.gotoFirstChild(); more; more = this.raw && cursor.gotoNextSibling()) {
        const node = readNode(cursor, this.#root, this.text);
        node.hasError ||= this.#root.hasError && cursor.currentNode.hasError;
        node.contents = readContents(cursor, node);
        yield node;
      }
    } finally {
      cursor.delete?.();
    }
  }
}

/** A node's children, without keeping those of a root in memory. */
export function passingChildren(node: Node): Iterable<Node> {
  return (node.parent ? undefined : treesByRoot.get(node)?.topLevel()) ?? node.children;
}
