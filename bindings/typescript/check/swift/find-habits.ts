// Searches a Swift file for the habits in habits.ts.

import { isString } from '../../strings/delimiters.js';
import { isSpace } from '../../text/lines.js';
import { walk, type Node } from '../../tree/nodes.js';
import type { Tree } from '../../tree/tree.js';
import { scanInRounds, type Repair, type Scan } from '../damage/repair.js';
import { habitAt } from './habits.js';

/** Only a parser can be sure where a bare regex starts, and in `/'a'/` quotes are text. */
function mayOpenRegex({ type, source, end, text }: Node): boolean {
  return type === 'symbol' && text.includes('/') && !isSpace(source[end]);
}

function scan(tree: Tree): Scan {
  const { lines } = tree;
  const repairs: Repair[] = [];
  const linesLeftOpen = new Set<number>();
  let isLost = false;
  let done = 0;
  let regexEnd = 0;
  const endOfLine = (offset: number): number => lines.endOf(lines.lineAt(offset));

  const visit = (node: Node): boolean => {
    const repair = node.start >= Math.max(done, regexEnd) ? habitAt(node) : undefined;
    if (repair) {
      repairs.push(repair);
      done = repair.end;
    }
    if (node.end <= done) return false;
    const last = repairs.at(-1);
    const isToken = isString(node) || node.children.length === 0;
    if (last && isToken && last.start <= node.start && node.start < last.end) {
      isLost = true;
      done = endOfLine(node.end);
      return false;
    }
    if (mayOpenRegex(node)) regexEnd = endOfLine(node.start);
    if (node.type === 'string_literal' && node.fields.close.isMissing) {
      linesLeftOpen.add(lines.lineAt(node.start));
    }
    return true;
  };
  for (const node of tree.topLevel()) walk(node, visit);

  // In `f("a, "b")` and `f(no 'a' here")` the one fault is a lost quote.
  const isEcho = ({ diagnostic: { code, start } }: Repair): boolean =>
    /^(string-suffix|stray-character)$/.test(code) && linesLeftOpen.has(lines.lineAt(start));
  return { repairs: repairs.filter((repair) => !isEcho(repair)), isLost };
}

export function findSwiftHabits(tree: Tree): Repair[] {
  return scanInRounds(tree, scan);
}
