// A fault whose cure is plain is cured in a copy of the text, and the copy is checked in its place.
// So the damage that the fault does to the tree draws no more errors.

import { byPosition, overlaps, span, type Range } from '../../text/range.js';
import { applyEdits, offsetsBefore, type Edit } from '../../text/edits.js';
import type { Fix } from '../../text/fix.js';
import { Tree } from '../../tree/tree.js';
import { diagnostic, mapOffsets, type Diagnostic } from '../../text/diagnostic.js';

export interface Repair extends Range {
  /** What replaces the range. It has the same line breaks. */
  text: string;
  diagnostic: Diagnostic;
  /** Set if the fault is in a literal: its range, with the end that it has once repaired. */
  literal?: Range;
}

const LONGEST_PARSED_AFRESH = 16_384;
/** Each edit costs a pass over the text. */
const MOST_REPAIRS_REPARSED = 32;

/** `repairs` are sorted, and do not overlap. */
export function withRepairs<Result>(
  tree: Tree,
  repairs: Edit[],
  use: (repaired: Tree) => Result,
): Result {
  if (repairs.length === 0) return use(tree);
  // A fresh parse recovers best from the faults that remain, so it is preferred while it is quick.
  const repaired =
    tree.text.length > LONGEST_PARSED_AFRESH && repairs.length <= MOST_REPAIRS_REPARSED
      ? tree.withEdits(repairs.toReversed())
      : Tree.parse(tree.runtime, applyEdits(tree.text, repairs));
  try {
    return use(repaired);
  } finally {
    repaired.free();
  }
}

export interface Scan {
  repairs: Repair[];
  /**
   * Set if a repair changes where a later literal of its line begins or ends, as for `r"C:\", "b"`.
   * The rest of that line must then be searched in a repaired tree.
   */
  isLost: boolean;
}

const MOST_ROUNDS = 4;

/** For a `scan` whose repairs keep the length of the text. */
export function scanInRounds(tree: Tree, scan: (tree: Tree) => Scan, round = 1): Repair[] {
  const { repairs, isLost } = scan(tree);
  if (!isLost || round === MOST_ROUNDS) return repairs;
  const later = withRepairs(tree, repairs, (repaired) => scanInRounds(repaired, scan, round + 1));
  return [...repairs, ...later.filter((repair) => !overlaps(repairs, repair))].sort(byPosition);
}

/** A repair may leave its line unfinished. That is the same fault, not another. */
const ECHOES = /^(missing-|unexpected-token|unmatched-bracket|syntax-error)/;

/** The repairs' own diagnostics, and those that `check` finds after them, placed in `tree`'s text. */
export function checkRepaired(
  tree: Tree,
  repairs: Repair[],
  check: (repaired: Tree) => Diagnostic[],
): Diagnostic[] {
  const found = repairs.map(({ diagnostic }) => diagnostic);
  return checkEdited(tree, repairs, found, check);
}

/** Where the text of each edit stands once all are made. */
function rangesAfter(edits: Edit[]): Range[] {
  let shift = 0;
  return edits.map(({ start, end, text }) => {
    const range = span(start + shift, text.length);
    shift += text.length - (end - start);
    return range;
  });
}

/** Like `checkRepaired`, where the faults that were `found` take any number of edits. */
export function checkEdited(
  tree: Tree,
  repairs: Edit[],
  found: Diagnostic[],
  check: (repaired: Tree) => Diagnostic[],
): Diagnostic[] {
  const diagnostics = withRepairs(tree, repairs, check);
  if (repairs.length === 0) return diagnostics;
  const before = offsetsBefore(repairs);
  // Such a fix was made for the text of the repair, and not for the user's.
  const keepApart = (
    ranges: Range[],
    { code, message, fixes = [], ...range }: Diagnostic,
  ): Diagnostic => {
    const isApart = ({ edits }: Fix): boolean => !edits.some((edit) => overlaps(ranges, edit));
    return diagnostic(code, range, message, ...fixes.filter(isApart));
  };
  const written = rangesAfter(repairs);
  const inOriginal = (later: Diagnostic): Diagnostic =>
    keepApart(repairs, mapOffsets(keepApart(written, later), before));
  const { lines } = tree;
  const repairedLines = new Set(repairs.map(({ start }) => lines.lineAt(start)));
  const others = diagnostics
    .map(inOriginal)
    .filter(({ code, start }) => !ECHOES.test(code) || !repairedLines.has(lines.lineAt(start)));
  return [...found, ...others];
}
