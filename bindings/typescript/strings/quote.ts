import { MAX_HASHES } from './delimiters.js';
import { dialectOf, type Dialect, type DialectOptions } from './dialect.js';
import { unicodeEscapeFor } from './escapes.js';

export interface QuoteOptions extends DialectOptions {
  /** The spaces or tabs before each line of a block. The default is two spaces. */
  indent?: string;
}

// Controls, and what shows as nothing or moves the text. The joiner stays, as emoji need it.
const INVISIBLE = String.raw`(?!\u200d)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]`;
const NAMED: Record<string, string | undefined> = { '\t': 't', '\n': 'n', '\r': 'r' };

/** The fewest `#` that let `quotes` and backslashes stand for themselves. */
function hashesFor(text: string, quotes: string): number {
  let hashes = 0;
  for (const [, run] of text.matchAll(new RegExp(String.raw`(?:\\|(?<=${quotes}))(#*)`, 'g'))) {
    hashes = Math.max(hashes, run.length + 1);
  }
  // Past the limit, the text is escaped instead.
  return hashes > MAX_HASHES ? 0 : hashes;
}

function escape(text: string, quotes: string, hashes: string): string {
  const mark = `\\${hashes}`;
  const special = hashes ? INVISIBLE : String.raw`${INVISIBLE}|\\|(?=${quotes}).`;
  return text.replace(new RegExp(special, 'gu'), (character) => {
    const name = NAMED[character] ?? (/["'\\]/.test(character) ? character : undefined);
    return name ? mark + name : unicodeEscapeFor(character, mark);
  });
}

function quoteBlock(text: string, dialect: Dialect, indent: string): string {
  const quotes = dialect === 'carbon' ? "'''" : '"""';
  const hashes = '#'.repeat(hashesFor(text, quotes));
  // Carbon would trim a final space, and so would many editors.
  const lines = text
    .split('\n')
    .map((line) => escape(line, quotes, hashes).replace(/ $/, `\\${hashes}u{20}`));
  if (dialect === 'carbon') {
    const last = lines.pop();
    if (last) lines.push(`${last}\\${hashes}`);
  }
  const body = lines.map((line) => (line ? `${indent}${line}\n` : '\n')).join('');
  return `${hashes}${quotes}\n${body}${indent}${quotes}${hashes}`;
}

/** The most readable literal for `text`: a block if it has several lines, raw if that saves escapes. */
export function quote(text: string, options: QuoteOptions = {}): string {
  const dialect = dialectOf(options);
  const { indent = '  ' } = options;
  if (!/^[ \t]*$/.test(indent)) throw new RangeError('`indent` may hold only spaces and tabs');
  const surrogate = text.search(/\p{Cs}/u);
  if (surrogate >= 0) {
    throw new RangeError(`No literal can hold the lone surrogate at offset ${surrogate}`);
  }
  if (/[^\n]\n+[^\n]/.test(text)) return quoteBlock(text, dialect, indent);
  const hashes = '#'.repeat(hashesFor(text, '"'));
  return `${hashes}"${escape(text, '"', hashes)}"${hashes}`;
}
