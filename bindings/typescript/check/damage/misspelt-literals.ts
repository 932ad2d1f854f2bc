import type { StringEntry } from '../../strings/list.js';
import type { Value } from '../../strings/value.js';
import { byPosition } from '../../text/range.js';
import type { Tree } from '../../tree/tree.js';
import { findHabits } from './find-habits.js';
import { withRepairs } from './repair.js';

/** What `list` finds, but a literal such as `r"a"` is one error, whatever nodes it was parsed as. */
export function listWithMisspelt(tree: Tree, list: (tree: Tree) => StringEntry[]): StringEntry[] {
  const habits = findHabits(tree);
  const entries = withRepairs(tree, habits, list);
  if (habits.length === 0) return entries;
  const byEnd = new Map(entries.map((entry) => [entry.end, entry]));
  for (const { literal, diagnostic } of habits) {
    if (!literal) continue;
    const value: Value = { kind: 'error', errors: [diagnostic] };
    byEnd.set(literal.end, { ...literal, fileType: undefined, value });
  }
  return [...byEnd.values()].sort(byPosition);
}
