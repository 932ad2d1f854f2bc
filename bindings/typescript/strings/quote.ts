import { MAX_HASHES } from './delimiters.js';
import { dialectOf, type DialectOptions } from './dialect.js';
import { requireBlanks } from './margin.js';
import { draftBlock, draftLine, fewestHashes, spell, withEscapes } from './spelling.js';

export interface QuoteOptions extends DialectOptions {
  /** The spaces or tabs before each line of a block. The default is two spaces. */
  indent?: string;
}

// Controls, and what shows as nothing or moves the text. The joiner stays, as emoji need it, and
// the line feed is left to the layout.
const INVISIBLE = /(?![\n\u200d])([\p{Cc}\p{Cf}\p{Zl}\p{Zp}])/u;

/** The most readable literal for `text`: a block if it has several lines, raw if that saves escapes. */
export function quote(text: string, options: QuoteOptions = {}): string {
  const dialect = dialectOf(options);
  const { indent = '  ' } = options;
  requireBlanks(indent, 'indent');
  const surrogate = text.search(/\p{Cs}/u);
  if (surrogate >= 0) {
    throw new RangeError(`No literal can hold the lone surrogate at offset ${surrogate}`);
  }
  const value = withEscapes(text, INVISIBLE);
  const draft = /[^\n]\n+[^\n]/.test(text)
    ? draftBlock(value, { dialect, margin: indent, lineBreak: '\n' })
    : draftLine(value);
  const hashes = fewestHashes(draft);
  // Past the limit, the text is escaped instead.
  return spell(draft, hashes > MAX_HASHES ? 0 : hashes);
}
