// Where a block's margin belongs, and the edits that move it there.

import type { Edit } from '../text/edits.js';
import { replace } from '../text/fix.js';
import { skipBlanks, skipBlanksBack } from '../text/lines.js';
import { span, type Range } from '../text/range.js';
import type { StringLiteral } from './delimiters.js';
import { isLineBreak, LINE_BREAKS, type Dialect } from './dialect.js';

export function requireBlanks(text: string, option: string): void {
  if (!/^[ \t]*$/.test(text)) throw new RangeError(`\`${option}\` may hold only spaces and tabs`);
}

export function closerMargin({ source, fields: { close } }: StringLiteral): Range {
  return { start: skipBlanksBack(source, close.start), end: close.start };
}

/**
 * One level right of the line that opens the literal. If that line starts with the opener, or with
 * the closer of the block before, as `''', '''` does, it is in from its statement already.
 */
export function properMargin(
  { source, start }: StringLiteral,
  unit: string,
  dialect: Dialect,
): string {
  let lineStart = start;
  while (lineStart > 0 && !isLineBreak(source[lineStart - 1], dialect)) lineStart--;
  const textStart = skipBlanks(source, lineStart);
  const isAligned = textStart === start || /'''|"""/.test(source.slice(textStart, textStart + 3));
  return source.slice(lineStart, textStart) + (isAligned ? '' : unit);
}

/** The lines of interpolations move too, and a nested block keeps its value as its closer does so. */
export function moveMargin(block: StringLiteral, margin: string, dialect: Dialect): Edit[] {
  const { source } = block;
  const { start, end } = closerMargin(block);
  const old = source.slice(start, end);
  if (old === margin) return [];
  const firstLine = block.fields.content?.start ?? end;
  const breaks = source.slice(firstLine, end).matchAll(LINE_BREAKS[dialect]);
  return [firstLine, ...[...breaks].map((found) => firstLine + found.index + found[0].length)]
    .filter((line) => source.startsWith(old, line) && !'\r\n'.includes(source[line]))
    .map((line) => {
      // With nothing left between them, a bare CR and an LF would be one line break.
      const wouldJoin = !margin && source[line - 1] === '\r' && source[line + old.length] === '\n';
      return replace(span(line, old.length), wouldJoin ? '\r' : margin);
    });
}
