// The literals that only one of the two grammars finds.

import type { Document, Range } from '../../bindings/typescript/node.js';

export interface Difference extends Range {
  foundBy: 'us' | 'tree-sitter-swift';
}

/** The outermost strings come from `strings`, so that what users get is what is compared. */
export function ourLiterals(document: Document): Range[] {
  const others = [...document.root.descendants()].filter((node) =>
    node.is('string_literal') || node.is('block_string_literal')
      ? node.closest('interpolation')
      : node.is('regex_literal'),
  );
  return [...document.strings(), ...others].map(({ start, end }) => ({ start, end }));
}

const keyOf = ({ start, end }: Range): string => `${start}-${end}`;

function without(ranges: Range[], others: Range[]): Range[] {
  const keys = new Set(others.map(keyOf));
  return ranges.filter((range) => !keys.has(keyOf(range)));
}

export function differencesBetween(ours: Range[], theirs: Range[]): Difference[] {
  return [
    ...without(ours, theirs).map((range): Difference => ({ ...range, foundBy: 'us' })),
    ...without(theirs, ours).map((range): Difference => ({
      ...range,
      foundBy: 'tree-sitter-swift',
    })),
  ].sort((a, b) => a.start - b.start);
}
