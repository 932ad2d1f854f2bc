// Edits that move a top-level declaration to an earlier place, with the comment that ends its line.

import type { Edit } from '../../text/edits.js';
import { insert, remove } from '../../text/fix.js';
import { lineBreakNear, skipBlanksBack } from '../../text/lines.js';
import type { Range } from '../../text/range.js';

const REST_OF_LINE = /([ \t]*(?:\/\/[^\r\n]*)?)(\r?\n|$)/y;

/** The blanks and comment after `offset`, and then the line break. Nothing if code follows. */
function restOfLine(text: string, offset: number): [rest: string, lineBreak: string] | undefined {
  REST_OF_LINE.lastIndex = offset;
  const match = REST_OF_LINE.exec(text);
  return match ? [match[1], match[2]] : undefined;
}

/** Puts some lines in. */
export type Target = (lines: string[]) => Edit;

export function after(text: string, { end }: Range): Target {
  const rest = restOfLine(text, end);
  const lineBreak = lineBreakNear(text, end);
  return (lines) => {
    const added = lineBreak + lines.join(lineBreak);
    return rest ? insert(end + rest[0].length, added) : insert(end, added + lineBreak);
  };
}

/** Also before the comments just above `item`, which describe it. */
export function before(text: string, item: Range): Target {
  let { start } = item;
  for (let end; text[(end = skipBlanksBack(text, start) - 1)] === '\n' && end > 0;) {
    const above = text.lastIndexOf('\n', end - 1) + 1;
    if (!/^[ \t]*\/\/(?! ---)/.test(text.slice(above, end))) break;
    start = above;
  }
  const lineBreak = lineBreakNear(text, start);
  return (lines) => insert(start, lines.join(lineBreak) + lineBreak);
}

export function moveUp(text: string, items: readonly Range[], target: Target): Edit[] {
  const lines: string[] = [];
  const removals = items.map((item) => {
    const start = skipBlanksBack(text, item.start);
    const rest = text[start - 1] === '\n' ? restOfLine(text, item.end) : undefined;
    const [comment, lineBreak] = rest ?? ['', ''];
    lines.push(text.slice(item.start, item.end) + comment);
    return remove({ start, end: item.end + comment.length + lineBreak.length });
  });
  return [target(lines), ...removals];
}
