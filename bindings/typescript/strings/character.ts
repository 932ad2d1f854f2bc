import { replace, unsafeFix } from '../text/fix.js';
import { diagnostic, type Diagnostic } from '../text/diagnostic.js';
import { shorten } from '../text/printable.js';
import type { Node } from '../tree/nodes.js';
import { rawControlCharacter, readEscape } from './escapes.js';

// An escape, as far as its shape is right, or one code point.
const UNIT = /\\(?:x[0-9A-Fa-f]{0,2}|u(?:\{[0-9A-Fa-f]*\}?)?|.)|./gsu;

/** The one code point of a character literal. Only Carbon has these, so there is no dialect. */
export function readCharacter(node: Node<'character_literal'>): string | Diagnostic {
  const fault = (message: string, text: string): Diagnostic =>
    diagnostic(
      'bad-character-literal',
      node,
      message,
      unsafeFix(`Write \`${shorten(text, 30)}\``, replace(node, text)),
    );
  const content = node.text.slice(1, -1);
  const asString = `"${content.replace(/\\.|"/g, (unit) => ({ '"': '\\"', "\\'": "'" })[unit] ?? unit)}"`;
  const [first, second] = content.matchAll(UNIT) as Iterable<RegExpExecArray | undefined>;
  const unit = first?.[0];
  if (unit === undefined)
    return fault('A character literal cannot be empty: `""` is the empty string', asString);
  if (unit.startsWith('\\x'))
    return fault(
      'A character literal takes no `\\x`: write `\\u{…}`',
      second || unit.length < 4 ? asString : `'\\u{${unit.slice(2).toUpperCase()}}'`,
    );
  const range = { start: node.start + 1, end: node.start + 1 + unit.length };
  const value = unit.startsWith('\\') ? readEscape(node.source, range, 0, 'carbon') : unit;
  if (typeof value === 'object') return value;
  if (second)
    return fault('A character literal holds one code point: put a string in `"`', asString);
  return /\p{Cc}/u.test(unit) ? rawControlCharacter(unit, range.start, 0) : String(value);
}
