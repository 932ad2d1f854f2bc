// A Swift file: the faults of its literals, and nothing else.

import type { Dialect } from '../../strings/dialect.js';
import { listStrings, type StringEntry } from '../../strings/list.js';
import type { Diagnostic } from '../../text/diagnostic.js';
import { byPosition } from '../../text/range.js';
import type { Tree } from '../../tree/tree.js';
import { findOptionalInterpolations } from './optional.js';

export function listSwiftStrings(tree: Tree, dialect: Dialect): StringEntry[] {
  return listStrings(tree, dialect);
}

export function checkSwift(tree: Tree, dialect: Dialect): Diagnostic[] {
  const errors = listStrings(tree, dialect).flatMap(({ value }) =>
    value.kind === 'error' ? value.errors : [],
  );
  return [...errors, ...findOptionalInterpolations(tree)].sort(byPosition);
}
