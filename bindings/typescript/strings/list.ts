import { byPosition } from '../diagnostics/diagnostic.js';
import { findHabits } from '../diagnostics/find-habits.js';
import { withRepairs } from '../diagnostics/repair.js';
import { walk, type Range } from '../nodes.js';
import type { Tree } from '../tree.js';
import { decode, isLiteral } from './decode.js';
import type { Dialect } from './dialect.js';
import type { Value } from './value.js';

export interface StringEntry extends Range {
  fileType: string | undefined;
  value: Value;
}

function decodeAll(tree: Tree, dialect: Dialect): StringEntry[] {
  const entries: StringEntry[] = [];
  for (const item of tree.topLevel()) {
    walk(item, (node) => {
      if (!isLiteral(node)) return true;
      const fileType =
        node.type === 'block_string_literal' ? node.fields.file_type?.text : undefined;
      entries.push({
        start: node.start,
        end: node.end,
        fileType,
        value: decode(node, { dialect }),
      });
      return false;
    });
  }
  return entries;
}

/** A literal in another language's spelling is one entry, whatever nodes the parser made of it. */
export function listStrings(tree: Tree, dialect: Dialect): StringEntry[] {
  const habits = findHabits(tree);
  const entries = withRepairs(tree, habits, (repaired) => decodeAll(repaired, dialect));
  const byEnd = new Map(entries.map((entry) => [entry.end, entry]));
  for (const { literal, diagnostic } of habits) {
    if (!literal) continue;
    const value: Value = { kind: 'error', errors: [diagnostic] };
    byEnd.set(literal.end, { ...literal, fileType: undefined, value });
  }
  return [...byEnd.values()].sort(byPosition);
}
