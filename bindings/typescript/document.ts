import { check } from './diagnostics/check.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import { highlight, type Highlight } from './highlight.js';
import { Lines, type Position } from './lines.js';
import { nodeAt, type Node, type Range } from './nodes.js';
import { outline, type OutlineItem } from './outline.js';
import { runQuery, type Match } from './query.js';
import { isHighSurrogate, type Point, type RawEdit, type Runtime } from './runtime.js';
import { dialectOf, type DialectOptions } from './strings/dialect.js';
import { listStrings, type StringEntry } from './strings/list.js';
import { Tree } from './tree.js';

export interface Edit extends Range {
  /** What replaces the range. */
  readonly text: string;
}

function requireText(text: unknown): void {
  if (typeof text !== 'string')
    throw new TypeError(`Source text must be a string, not ${typeof text}`);
}

function requireOffset(offset: number, text: string, least = 0): void {
  if (Number.isInteger(offset) && offset >= least && offset <= text.length) return;
  throw new RangeError(`Offset ${offset} is not a whole number from ${least} to ${text.length}`);
}

function advance({ row, column }: Point, text: string): Point {
  let lineStart = -column;
  for (let end = -1; (end = text.indexOf('\n', end + 1)) >= 0; lineStart = end + 1) row++;
  return { row, column: text.length - lineStart };
}

function rawEdit(before: string, { start, end, text }: Edit): RawEdit {
  // The edit may change the second half of a surrogate pair, and so the character before it.
  const startIndex = isHighSurrogate(before, start - 1) ? start - 1 : start;
  const startPosition = advance({ row: 0, column: 0 }, before.slice(0, startIndex));
  return {
    startIndex,
    oldEndIndex: end,
    newEndIndex: start + text.length,
    startPosition,
    oldEndPosition: advance(startPosition, before.slice(startIndex, end)),
    newEndPosition: advance(startPosition, before.slice(startIndex, start) + text),
  };
}

/** A text and its tree. All offsets count UTF-16 code units. */
export class Document {
  #current: Tree | undefined;
  #lines: Lines | undefined;

  /** Use `parse` of the object that `load` returns. */
  constructor(runtime: Runtime, text: string) {
    requireText(text);
    this.#current = new Tree(runtime, text);
  }

  get #tree(): Tree {
    if (this.#current) return this.#current;
    throw new Error('This document has been freed');
  }

  get text(): string {
    return this.#tree.text;
  }

  get root(): Node<'source_file' | 'ERROR'> {
    return this.#tree.root;
  }

  /** Applies the edits one after another, and then reparses what they touched. */
  edit(edits: Edit | readonly Edit[]): void {
    const old = this.#tree;
    let { text } = old;
    // All are checked before the tree is touched, so that a bad one changes nothing.
    const rawEdits = [edits].flat().map((edit) => {
      requireText(edit.text);
      requireOffset(edit.start, text);
      requireOffset(edit.end, text, edit.start);
      const raw = rawEdit(text, edit);
      text = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
      return raw;
    });
    for (const raw of rawEdits) old.raw.edit(raw);
    this.#current = new Tree(old.runtime, text, old.raw);
    this.#lines = undefined;
    old.free();
  }

  /** The smallest node that holds the character at `offset`. */
  nodeAt(offset: number): Node {
    requireOffset(offset, this.text);
    return nodeAt(this.root, offset);
  }

  positionAt(offset: number): Position {
    requireOffset(offset, this.text);
    return (this.#lines ??= new Lines(this.text)).positionAt(offset);
  }

  /** Runs a tree-sitter query. Throws a `QueryError` if it is malformed. */
  query(source: string): Match[] {
    requireText(source);
    return runQuery(this.#tree, source);
  }

  highlight(): Highlight[] {
    return highlight(this.#tree);
  }

  /** Errors and warnings, in source order. */
  check(options?: DialectOptions): Diagnostic[] {
    return check(this.#tree, dialectOf(options));
  }

  /** Each outermost string or character literal, with its value. */
  strings(options?: DialectOptions): StringEntry[] {
    return listStrings(this.#tree, dialectOf(options));
  }

  outline(): OutlineItem[] {
    return outline(this.#tree);
  }

  /** Releases the tree. WASM memory is not garbage-collected, so call this when done. */
  free(): void {
    this.#current?.free();
    this.#current = this.#lines = undefined;
  }
}
