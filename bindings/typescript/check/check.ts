import type { Dialect } from '../strings/dialect.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { byPosition } from '../text/range.js';
import type { Memo } from '../tree/memo.js';
import type { Tree } from '../tree/tree.js';
import { findUnpairedBraces } from './damage/braces.js';
import { explainDamage } from './damage/explain.js';
import { findHabits } from './damage/find-habits.js';
import { checkForeign } from './damage/foreign/find.js';
import { withLastResort } from './damage/last-resort.js';
import { checkRepaired } from './damage/repair.js';
import { applyRules, type Finding } from './rules/apply.js';

export { createCheckMemo } from './rules/apply.js';

export function check(tree: Tree, dialect: Dialect, memo?: Memo<Finding>): Diagnostic[] {
  const checkNodes = (paired: Tree): Diagnostic[] => {
    const { diagnostics, ranges } = explainDamage(paired);
    return diagnostics.concat(applyRules(paired, dialect, ranges, memo));
  };
  const checkBraces = (carbon: Tree): Diagnostic[] =>
    checkRepaired(carbon, findUnpairedBraces(carbon), checkNodes);
  const diagnostics = checkRepaired(tree, findHabits(tree), (plain) =>
    checkForeign(plain, checkBraces),
  );
  return withLastResort(tree, diagnostics).sort(byPosition);
}
