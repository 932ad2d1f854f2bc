// The line around an offset, found without an index of the whole text.

import { skipBlanks } from '../text/lines.js';
import type { Range } from '../text/range.js';

/** Its range has neither the line break nor a byte order mark. */
export interface Line extends Range {
  readonly blanks: string;
  /** Just after the blanks. */
  readonly textStart: number;
  readonly isBlank: boolean;
}

export function lineAt(text: string, offset: number): Line {
  const afterBreak = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const start = afterBreak === 0 && text.startsWith('\ufeff') ? 1 : afterBreak;
  const lineFeed = text.indexOf('\n', offset);
  const end = lineFeed < 0 ? text.length : lineFeed - Number(text[lineFeed - 1] === '\r');
  const textStart = skipBlanks(text, start);
  return { start, end, blanks: text.slice(start, textStart), textStart, isBlank: textStart >= end };
}

export function lineAbove(text: string, { start }: Line): Line | undefined {
  return text[start - 1] === '\n' ? lineAt(text, start - 1) : undefined;
}
