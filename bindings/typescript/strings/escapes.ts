import { replace, safeFix, unsafeFix } from '../text/fix.js';
import type { Range } from '../text/range.js';
import { diagnostic, type Code, type Diagnostic } from '../text/diagnostic.js';
import { shorten } from '../text/printable.js';
import type { Dialect } from './dialect.js';
import { escapeOf } from './spelling.js';
import type { Piece } from './value.js';

const SIMPLE_ESCAPES: Record<string, string | undefined> = {
  t: '\t',
  n: '\n',
  r: '\r',
  0: '\0',
  '"': '"',
  "'": "'",
  '\\': '\\',
};

const MOST_UNICODE_DIGITS = { carbon: 1000, swift: 8 };

// Other languages' escapes, and the code points that they stand for.
const FOREIGN_ESCAPES: Record<string, string | undefined> = {
  a: '7',
  b: '8',
  e: '1B',
  f: 'C',
  v: 'B',
};

/** A cure is what should follow the escape's mark, and whether that surely was meant. */
type Cure = { body: string; isSafe: boolean };
type Fault = [Code, string, Cure?];

function hexEscape(body: string, mark: string, dialect: Dialect): Piece | Fault {
  if (dialect === 'swift') {
    return [
      'unknown-escape',
      `Swift has no \`${mark}x\` escape: write \`${mark}u{…}\``,
      body.length === 3 ? { body: `u{${body.slice(1)}}`, isSafe: false } : undefined,
    ];
  }
  if (/^x[0-9A-F]{2}$/.test(body)) {
    const byte = parseInt(body.slice(1), 16);
    return byte < 0x80 ? String.fromCharCode(byte) : byte;
  }
  const advice =
    body.length === 3
      ? `Hex digits must be upper case: write \`${mark}x${body.slice(1).toUpperCase()}\``
      : `\`${mark}x\` needs exactly two hex digits, as in \`${mark}x0F\``;
  const digits = body.slice(1).toUpperCase();
  const cure = { body: `x${digits.padStart(2, '0')}`, isSafe: digits.length === 2 };
  return ['bad-hex-escape', advice, digits ? cure : undefined];
}

function unicodeEscape(body: string, mark: string, dialect: Dialect): Piece | Fault {
  const fault = (message: string, cure?: Cure): Fault => ['bad-unicode-escape', message, cure];
  const digits = /^u\{([0-9A-Fa-f]+)\}$/.exec(body)?.[1];
  if (!digits) return fault(`\`${mark}u\` needs hex digits in braces, as in \`${mark}u{70AD}\``);
  if (digits.length > MOST_UNICODE_DIGITS[dialect]) {
    return fault(`\`${mark}u{…}\` takes at most ${MOST_UNICODE_DIGITS[dialect]} digits`);
  }
  const codePoint = parseInt(digits, 16);
  if (codePoint > 0x10ffff) return fault('Code points end at 10FFFF');
  if (codePoint >= 0xd800 && codePoint <= 0xdfff) {
    return fault('D800 to DFFF are surrogates, not characters: write the whole code point');
  }
  if (dialect === 'carbon' && /[a-f]/.test(digits)) {
    const spelling = `${mark}u{${shorten(digits.toUpperCase(), 20)}}`;
    return fault(`Hex digits must be upper case: write \`${spelling}\``, {
      body: `u{${digits.toUpperCase()}}`,
      isSafe: true,
    });
  }
  return String.fromCodePoint(codePoint);
}

function unknownEscape(body: string, mark: string): Fault {
  if (body === '#' && mark.length > 1) {
    return ['too-many-hashes', `Too many \`#\` in this escape: this literal's begin \`${mark}\``];
  }
  const codePoint = FOREIGN_ESCAPES[body];
  const advice = codePoint
    ? `write \`${mark}u{${codePoint}}\``
    : `for a backslash write \`${mark}\\\`, or put more \`#\` around the literal`;
  return [
    'unknown-escape',
    `\`${mark}${body}\` is no escape: ${advice}`,
    { body: codePoint ? `u{${codePoint}}` : `\\${body}`, isSafe: false },
  ];
}

function readBody(body: string, next: string, mark: string, dialect: Dialect): Piece | Fault {
  if (body === '0' && dialect === 'carbon' && /[0-9]/.test(next)) {
    return [
      'digit-after-nul',
      `A digit cannot follow \`${mark}0\`: write \`${mark}x00\``,
      { body: 'x00', isSafe: false },
    ];
  }
  if (body.startsWith('x')) return hexEscape(body, mark, dialect);
  if (body.startsWith('u')) return unicodeEscape(body, mark, dialect);
  return SIMPLE_ESCAPES[body] ?? unknownEscape(body, mark);
}

/** What starts an escape, as a message shows it. */
function escapeMark(hashes: number): string {
  return `\\${shorten('#'.repeat(hashes), 20)}`;
}

/** The value of the escape at `range`, in a literal with so many `#`. */
export function readEscape(
  source: string,
  range: Range,
  hashes: number,
  dialect: Dialect,
): Piece | Diagnostic {
  const body = source.slice(range.start + 1 + hashes, range.end);
  const mark = escapeMark(hashes);
  const result = readBody(body, source.charAt(range.end), mark, dialect);
  if (!Array.isArray(result)) return result;
  const [code, message, known] = result;
  // The digits of `\u00E9` and the letter of `\##n` are text after the faulty escape.
  const digits =
    body === 'u' ? /^[0-9A-Fa-f]{4}/.exec(source.slice(range.end, range.end + 4))?.[0] : '';
  const cure = digits
    ? { body: `u{${digits.toUpperCase()}}`, isSafe: false }
    : (known ?? (code === 'too-many-hashes' ? { body: '', isSafe: false } : undefined));
  if (!cure) return diagnostic(code, range, message);
  const end = range.end + (digits?.length ?? 0);
  const edit = replace({ start: range.start + 1 + hashes, end }, cure.body);
  const title = `Write \`${mark}${shorten(cure.body, 20)}\``;
  return diagnostic(code, range, message, (cure.isSafe ? safeFix : unsafeFix)(title, edit));
}

export function rawControlCharacter(character: string, offset: number, hashes: number): Diagnostic {
  const mark = escapeMark(hashes);
  const name = { '\t': 'tab', '\r': 'carriage return' }[character] ?? 'control character';
  const { escape } = escapeOf(character);
  const spelling = mark + escape;
  const range = { start: offset, end: offset + 1 };
  return diagnostic(
    'raw-control-character',
    range,
    `A ${name} must be written \`${spelling}\` here`,
    safeFix(`Write \`${spelling}\``, replace(range, `\\${'#'.repeat(hashes)}${escape}`)),
  );
}
