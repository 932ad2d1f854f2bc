// Shows a diagnostic with its line of source and a caret.

import type { Range } from '../text/range.js';
import type { Diagnostic } from '../text/diagnostic.js';
import type { Lines } from '../text/lines.js';
import { printableLine, shorten } from '../text/printable.js';
import type { Styler } from './terminal.js';

const CONTEXT = 80;
const STYLES = { error: '1;31', warning: '1;33' };

// The blocks that terminals draw two cells wide, and the marks that take none.
const WIDE =
  /\p{Emoji_Presentation}|[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Cf}]/gu;

function widthOf(text: string): number {
  return [...text.replace(ZERO_WIDTH, '').replace(WIDE, '  ')].length;
}

function show(text: string): string {
  return printableLine(text).replaceAll('\t', '    ');
}

export function excerpt(
  lines: Lines,
  { start, end }: Range,
  paint: (carets: string) => string,
): string {
  const line = lines.lineAt(start);
  const [lineStart, lineEnd] = [lines.startOf(line), Math.max(start, lines.endOf(line))];
  const from = Math.max(lineStart, start - CONTEXT);
  const markEnd = Math.min(end, lineEnd, start + CONTEXT);
  const head = lines.text.slice(from, start).replace(/^[\udc00-\udfff]/, '');
  const before = (from > lineStart ? '…' : '') + show(head);
  const rest = show(shorten(lines.text.slice(start, lineEnd), markEnd - start + CONTEXT));
  const carets = '^'.repeat(Math.max(1, widthOf(show(lines.text.slice(start, markEnd)))));
  const gutter = String(line).padStart(5);
  return `${gutter} | ${before}${rest}\n${' '.repeat(gutter.length)} | ${' '.repeat(widthOf(before))}${paint(carets)}\n`;
}

export function placeOf(file: string, lines: Lines, offset: number): string {
  const { line, column } = lines.positionAt(offset);
  return `${printableLine(file)}:${line}:${column}`;
}

export function describeDiagnostic(
  file: string,
  lines: Lines,
  found: Diagnostic,
  style: Styler,
): string {
  const paint = (text: string): string => style(STYLES[found.severity], text);
  const heading = `${style('1', placeOf(file, lines, found.start))}: ${paint(found.severity)}`;
  return `${heading}: ${printableLine(found.message)} [${found.code}]\n${excerpt(lines, found, paint)}`;
}
