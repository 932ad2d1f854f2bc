// Remembers what was found in each declaration, so that an edit costs only the one that it touches.
//
// A declaration with no error has the same tree wherever its text stands. So its text, with the kind
// of its owner, is the key, and what is found in it must depend on nothing else.

import { moved, type Range } from '../text/range.js';
import { partsOf, type Part } from './parts.js';
import type { Tree } from './tree.js';

export interface MemoOptions<Entry> {
  /** Copies an entry. Needed if it holds objects, or offsets besides `start` and `end`. */
  move?: (entry: Entry, distance: number) => Entry;
  /**
   * Set if entries hold pieces of the source. A slice of a string keeps the whole string alive, so
   * each declaration would keep the version of the file that it was last read in.
   */
  holdsText?: boolean;
  /** False for an entry that holds nodes, which belong to one version of the text. */
  canKeep?: (entry: Entry) => boolean;
}

const NOTHING: readonly never[] = [];

function keyOf({ node, isWhole }: Part): string | undefined {
  if (!isWhole || node.hasError || !node.is('declaration')) return undefined;
  return `${node.parent?.parent?.type ?? ''} ${node.text}`;
}

export class Memo<Entry extends Range> {
  /** Offsets here count from the start of the declaration. */
  #known = new Map<string, readonly Entry[]>();
  #settings = '';

  constructor(private readonly options: MemoOptions<Entry> = {}) {}

  /**
   * What `find` adds for each part, in source order. `settings` spells out all else that it depends
   * on. Declarations that the tree no longer has are forgotten.
   */
  collect(tree: Tree, settings: string, find: Finder<Entry>): Entry[] {
    const { move = moved, holdsText, canKeep = () => true } = this.options;
    const before = settings === this.#settings ? this.#known : undefined;
    const known = new Map<string, readonly Entry[]>();
    const entries: Entry[] = [];
    for (const part of partsOf(tree)) {
      const { start } = part.node;
      const key = keyOf(part);
      let kept = key === undefined ? undefined : before?.get(key);
      if (kept) {
        for (const entry of kept) entries.push(move(entry, start));
      } else {
        const count = entries.length;
        find(part, entries);
        const found = entries.slice(count);
        if (key === undefined || !found.every(canKeep)) continue;
        kept = found.length > 0 ? found.map((entry) => move(entry, -start)) : NOTHING;
        if (holdsText && kept.length > 0) kept = structuredClone(kept);
      }
      if (key !== undefined) known.set(key, kept);
    }
    [this.#known, this.#settings] = [known, settings];
    return entries;
  }
}

/** Adds the entries of one part to the list. */
export type Finder<Entry> = (part: Part, entries: Entry[]) => void;

/** As `Memo.collect`, if there is a memo. */
export function collect<Entry extends Range>(
  tree: Tree,
  memo: Memo<Entry> | undefined,
  settings: string,
  find: Finder<Entry>,
): Entry[] {
  if (memo) return memo.collect(tree, settings, find);
  const entries: Entry[] = [];
  for (const part of partsOf(tree)) find(part, entries);
  return entries;
}
