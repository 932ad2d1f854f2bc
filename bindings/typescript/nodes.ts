// The nodes that users see. They are plain JavaScript objects, the same on both runtimes.

import { SHAPES, SUBTYPES } from './generated/node-types.js';
import type { FieldName, FieldsByType, Supertypes, TokenType } from './generated/node-types.js';

export type NamedType = keyof FieldsByType;
export type NodeType = NamedType | TokenType;

export interface Range {
  /** Offsets count UTF-16 code units, like the indices of a JavaScript string. */
  readonly start: number;
  readonly end: number;
}

export interface NodeOf<Type extends NodeType> extends Range {
  readonly type: Type;
  readonly fields: Type extends NamedType ? Readonly<FieldsByType[Type]> : object;
  /** The field of the parent that holds this node. */
  readonly field: FieldName | undefined;
  readonly parent: Node | undefined;
  /** Keywords, symbols and comments too. */
  readonly children: readonly Node[];
  readonly text: string;
  /** The whole text that this node was parsed from. */
  readonly source: string;
  /** False for keywords and symbols. */
  readonly isNamed: boolean;
  /** True for a token that the source lacks, and that the parser put in. */
  readonly isMissing: boolean;
  /** Whether this node is or holds an `ERROR` or a missing token. */
  readonly hasError: boolean;
  /** Tests for a type or a supertype. */
  is<Name extends NodeType | keyof Supertypes>(
    name: Name,
  ): this is Node<Name extends keyof Supertypes ? Supertypes[Name] : Name>;
  /** This node and all below it, in source order. */
  descendants(): Generator<Node>;
}

/** A union over `Type`, so that testing `type` narrows `fields`. */
export type Node<Type extends NodeType = NodeType> =
  | { [Named in Type & NamedType]: NodeOf<Named> }[Type & NamedType]
  | ([Type & TokenType] extends [never] ? never : NodeOf<Type & TokenType>);

/** What node-types.json says of a named type. */
export interface Shape {
  isLeaf: boolean;
  fields: Record<string, string[]>;
  /** The fields that may hold several nodes. */
  lists: string[];
  /** The types of named children that have no field. */
  others: string[];
}

export function isOfType(type: string, typeOrSupertype: string): boolean {
  return type === typeOrSupertype || (SUBTYPES[typeOrSupertype]?.includes(type) ?? false);
}

const NO_CHILDREN: readonly TreeNode[] = [];

export class TreeNode {
  start = 0;
  end = 0;
  isMissing = false;
  hasError = false;
  /** A function until the children are first asked for. */
  contents: readonly TreeNode[] | (() => readonly TreeNode[]) = NO_CHILDREN;

  constructor(
    readonly type: string,
    readonly field: string | undefined,
    readonly parent: TreeNode | undefined,
    readonly source: string,
  ) {}

  get children(): readonly TreeNode[] {
    if (typeof this.contents === 'function') this.contents = this.contents();
    return this.contents;
  }

  get fields(): Record<string, TreeNode | TreeNode[]> {
    const fields: Record<string, TreeNode | TreeNode[]> = {};
    const lists = SHAPES[this.type]?.lists ?? [];
    for (const name of lists) fields[name] = this.children.filter(({ field }) => field === name);
    for (const child of this.children) {
      if (child.field !== undefined && child.type !== 'ERROR') fields[child.field] ??= child;
    }
    return fields;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get isNamed(): boolean {
    return this.type in SHAPES;
  }

  is(name: string): boolean {
    return isOfType(this.type, name);
  }

  *descendants(): Generator<TreeNode> {
    const pending: TreeNode[] = [this];
    for (let node; (node = pending.pop());) {
      yield node;
      const { children } = node;
      for (let index = children.length; index-- > 0;) pending.push(children[index]);
    }
  }
}

/** The one place where a node gets the types that node-types.json promises. */
export function typed<Type extends NodeType = NodeType>(node: TreeNode): Node<Type> {
  return node as unknown as Node<Type>;
}

/** Calls `enter` in source order, and skips a node's children if it returns false. No recursion. */
export function walk(top: Node, enter: (node: Node) => boolean | undefined): void {
  const pending = [top];
  for (let node; (node = pending.pop());) {
    if (enter(node) === false) continue;
    const { children } = node;
    for (let index = children.length; index-- > 0;) pending.push(children[index]);
  }
}

export function childOfType<Type extends NodeType>(node: Node, type: Type): Node<Type> | undefined {
  return node.children.find((child) => child.type === type) as Node<Type> | undefined;
}

/** The index of the first of the sorted `ranges` that ends after `offset`. */
export function firstEndingAfter(ranges: readonly Range[], offset: number): number {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ranges[middle].end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Whether one of the sorted `ranges` reaches past `start` and begins before `end`. */
export function overlaps(ranges: readonly Range[], { start, end }: Range): boolean {
  return (ranges.at(firstEndingAfter(ranges, start))?.start ?? Infinity) < end;
}

/** The smallest node under `top` that holds the character at `offset`. */
export function nodeAt(top: Node, offset: number): Node {
  for (let node = top; ;) {
    const child = node.children.at(firstEndingAfter(node.children, offset));
    if (!child || child.start > offset) return node;
    node = child;
  }
}
