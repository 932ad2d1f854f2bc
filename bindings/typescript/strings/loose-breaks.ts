// In a one-line literal's interpolation, only a nested block may hold a line break.

import { diagnostic, type Diagnostic } from '../text/diagnostic.js';
import { replace, unsafeFix } from '../text/fix.js';
import { skipBlanksBack } from '../text/lines.js';
import type { Range } from '../text/range.js';
import { walk, type Node } from '../tree/nodes.js';
import { isString } from './delimiters.js';

/** Each line break from `start` to `end`, with the whitespace around it. */
function breaksIn(source: string, start: number, end: number): Range[] {
  return Array.from(
    source.slice(start, end).matchAll(/[\r\n]\s*/g),
    ({ index, 0: { length } }) => ({
      start: skipBlanksBack(source, start + index),
      end: start + index + length,
    }),
  );
}

/** One error for all of them. A nested literal answers for its own. */
export function looseLineBreak(interpolation: Node<'interpolation'>): Diagnostic | undefined {
  const { source, end } = interpolation;
  if (!/[\r\n]/.test(interpolation.text)) return undefined;
  const stretches: Range[][] = [];
  let start = interpolation.start;
  let canJoin = true;
  walk(interpolation, (node) => {
    // Joining lines would make code of a regex's layout, or a comment of the code after it.
    if (node.type === 'comment' || node.type === 'regex_literal') canJoin = false;
    if (!isString(node)) return true;
    stretches.push(breaksIn(source, start, node.start));
    start = node.end;
    return false;
  });
  const breaks = [...stretches, breaksIn(source, start, end)].flat();
  if (breaks.length === 0) return undefined;
  const edits = breaks.map((gap) => {
    const needsNoSpace = /[([]/.test(source[gap.start - 1]) || /[)\],.]/.test(source[gap.end]);
    return replace(gap, needsNoSpace ? '' : ' ');
  });
  return diagnostic(
    'line-break-in-interpolation',
    breaks[0],
    'In a one-line string, an interpolation may hold a line break only inside a block string',
    canJoin ? unsafeFix('Join the lines', edits) : undefined,
  );
}
