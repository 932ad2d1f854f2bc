// The faults of a literal's two ends.

import { span } from '../text/range.js';
import { diagnostic, type Diagnostic } from '../text/diagnostic.js';
import { skipBlanks } from '../text/lines.js';
import type { Node } from '../tree/nodes.js';
import type { Dialect } from './dialect.js';

export type StringLiteral = Node<'string_literal' | 'block_string_literal'>;

export const MAX_HASHES = 65_535;
const MAX_INTERPOLATION_DEPTH = 64;

export function runLength(source: string, offset: number, character: string): number {
  let end = offset;
  while (source[end] === character) end++;
  return end - offset;
}

function describeCloser(literal: StringLiteral, hashes: number): string {
  const quotes = literal.fields.open.text.slice(hashes);
  return hashes > 8 ? `\`${quotes}\` and ${hashes} \`#\`` : `\`${quotes}${'#'.repeat(hashes)}\``;
}

/** The last quotes in an unclosed raw literal, if a statement could go on after them. */
function findShortCloser(literal: StringLiteral, hashes: number): Diagnostic | undefined {
  const { open } = literal.fields;
  const quotes = open.text.slice(hashes);
  const text = literal.source.slice(open.end, literal.end);
  const index = text.lastIndexOf(quotes);
  if (hashes === 0 || index < 0) return undefined;
  const found = runLength(text, index + quotes.length, '#');
  const rest = text.slice(index + quotes.length + found);
  if (!(literal.type === 'string_literal' ? /^($|[\s;,.)\]}])/ : /^$/).test(rest)) return undefined;
  const wanted = describeCloser(literal, hashes);
  const message = `Too few \`#\`: this closer has ${found}, and the literal needs ${wanted}`;
  return diagnostic('too-few-hashes', span(open.end + index, quotes.length + found), message);
}

export function unclosedLiteral(literal: StringLiteral, hashes: number): Diagnostic {
  const [name, place] =
    literal.type === 'string_literal'
      ? ['string', 'before the end of its line']
      : ['block string', 'at the start of a line'];
  const message = `This ${name} is not closed: it needs ${describeCloser(literal, hashes)} ${place}`;
  return (
    findShortCloser(literal, hashes) ??
    diagnostic('unterminated-string', literal.fields.open, message)
  );
}

// Counts the interpolations that open before any is closed.
function nestsTooDeep({ source, start }: Node): boolean {
  const ahead = source.slice(start, start + 100 * MAX_INTERPOLATION_DEPTH).split(')', 1)[0];
  return ahead.split(/\\#*\(/).length - 1 > MAX_INTERPOLATION_DEPTH;
}

export function unclosedInterpolation(node: Node<'interpolation'>): Diagnostic {
  const { open } = node.fields;
  if (nestsTooDeep(node)) {
    const message = `Interpolations nest at most ${MAX_INTERPOLATION_DEPTH} deep`;
    return diagnostic('limit-exceeded', open, message);
  }
  return diagnostic(
    'unterminated-interpolation',
    open,
    'This interpolation is not closed: it needs `)`',
  );
}

export function extraHashes(literal: StringLiteral): Diagnostic | undefined {
  const { source, start, end } = literal;
  const extra = runLength(source, end, '#');
  if (extra === 0) return undefined;
  const closer = describeCloser(literal, runLength(source, start, '#'));
  return diagnostic(
    'too-many-hashes',
    span(end, extra),
    `Too many \`#\`: this literal ends at ${closer}`,
  );
}

/** Swift's blocks open with `"""` and nothing else. */
export function openerFault(
  block: Node<'block_string_literal'>,
  dialect: Dialect,
): Diagnostic | undefined {
  if (dialect === 'carbon') return undefined;
  const { source } = block;
  const { open, file_type: fileType } = block.fields;
  if (source[open.end - 1] === "'") {
    return diagnostic('single-quoted-block', open, 'In Swift a block string opens with `"""`');
  }
  if (/[\r\n]|^$/.test(source.charAt(open.end))) return undefined;
  const range = fileType ?? { start: open.end, end: skipBlanks(source, open.end) };
  return diagnostic('text-after-opener', range, 'In Swift a line break must follow `"""` at once');
}
