// Spellings from other languages, and other faults that lie in a few characters.
// Every repair here keeps the length of the text.

import { type Range, span } from '../../text/range.js';
import type { Node } from '../../tree/nodes.js';
import { shorten } from '../../text/printable.js';
import { extraHashes, MAX_HASHES, runLength } from '../../strings/delimiters.js';
import { isString } from './sections.js';
import { diagnostic, type Code } from '../../text/diagnostic.js';
import type { Repair } from './repair.js';

interface Found extends Range {
  text: string;
  source: string;
  nodeAt: (offset: number) => Node | undefined;
  /** Saves each unclosed comment from searching the rest of the file. */
  lastCommentCloser: number;
}

interface Habit {
  /** It holds no capturing group. */
  pattern: RegExp;
  repair(found: Found): Repair | undefined;
}

function replace(range: Range, text: string, code: Code, message: string): Repair {
  const { start, end } = range;
  return {
    start,
    end,
    text: text.padEnd(end - start),
    diagnostic: diagnostic(code, range, message),
  };
}

function blank(source: string, range: Range, code: Code, message: string): Repair {
  return replace(range, source.slice(range.start, range.end).replace(/[^\n]/g, ' '), code, message);
}

/** Puts a string of blanks in the place of a literal such as `#raw("a")`, or `0` if none fits. */
function replaceLiteral(range: Range, code: Code, message: string): Repair {
  const length = range.end - range.start;
  const text = length > 1 ? `"${' '.repeat(length - 2)}"` : '0';
  return {
    ...replace(range, text, code, message),
    literal: { start: range.start, end: range.end },
  };
}

export function matchAt(pattern: RegExp, source: string, start: number): Range {
  const sticky = new RegExp(pattern, `${pattern.flags}y`);
  sticky.lastIndex = start;
  return span(start, sticky.exec(source)?.[0].length ?? 0);
}

function literalEndingAt({ start, nodeAt }: Found): Node | undefined {
  const node = nodeAt(start - 1);
  const literal = node?.type === 'string_close' ? node.parent : node;
  const isLiteral = literal && (isString(literal) || literal.type === 'character_literal');
  return isLiteral && literal.end === start && !literal.hasError ? literal : undefined;
}

function adviceOnPrefix(prefix: string): string {
  if (/[rR@]/.test(prefix)) return 'a raw string is written `#"…"#`';
  if (/[fF$]/.test(prefix)) return 'any string may hold `\\(…)` in the Swift dialect';
  return 'write a plain `"…"`, which is UTF-8 and may hold any byte as `\\xFF`';
}

const OPERATORS: Record<string, string> = { '||': 'or', '::': '.', '!': 'not' };

export const HABITS: Habit[] = [
  {
    pattern: /\/\*/,
    repair({ source, start, end, lastCommentCloser }) {
      const close = end <= lastCommentCloser ? source.indexOf('*/', end) : -1;
      const range = close < 0 ? matchAt(/.*/, source, start) : { start, end: close + 2 };
      return blank(
        source,
        range,
        'foreign-comment',
        'Carbon has no `/* */`: start each line with `// `',
      );
    },
  },
  {
    pattern: /#raw\((?:".{0,1000}?"\)|[^)\n]*\)?)/,
    repair: (found) => replaceLiteral(found, 'raw-macro', 'Carbon has no `#raw(…)`: write `#"…"#`'),
  },
  {
    pattern: /(?<![\w#])(?:[rRbBfFuULcs]{1,2}|u8R?|[@$]{1,2})(?=#*["'])/,
    repair(found) {
      const { source, start, end, text, nodeAt } = found;
      const next = nodeAt(end);
      const literal = next?.type === 'string_open' ? next.parent : next;
      if (literal?.start !== end) return undefined;
      const message = `Carbon has no \`${text}\` prefix: ${adviceOnPrefix(text)}`;
      // In `r"C:\"` the backslash escapes nothing.
      const isRaw = /[rR@]/.test(text) && literal.type === 'string_literal' && source[end] === '"';
      const whole = isRaw ? { start, end: matchAt(/"[^"\n]*"?/, source, end).end } : undefined;
      const repair = blank(source, found, 'string-prefix', message);
      return whole
        ? { ...replaceLiteral(whole, 'string-prefix', message), diagnostic: repair.diagnostic }
        : { ...repair, literal: { start, end: literal.end } };
    },
  },
  {
    pattern: /(?<=["'#])(?!(?:and|as|else|impls?|in|or|then|where|api)\b)[A-Za-z_]\w*/,
    repair(found) {
      const literal = literalEndingAt(found);
      if (!literal) return undefined;
      const message = `Carbon has no \`${shorten(found.text, 20)}\` suffix: to convert, use \`as\``;
      const { start, end } = literal;
      return { ...blank(found.source, found, 'string-suffix', message), literal: { start, end } };
    },
  },
  {
    pattern: /#+/,
    repair(found) {
      const { source, start, end } = found;
      const literal = literalEndingAt(found);
      const extra = literal && isString(literal) ? extraHashes(literal) : undefined;
      if (literal && extra) {
        const repair = blank(source, extra, extra.code, extra.message);
        return { ...repair, literal: { start: literal.start, end: literal.end } };
      }
      if (end - start > MAX_HASHES && /["']/.test(source.charAt(end))) {
        const close = source.indexOf(source[end] + found.text, end + 1);
        const range =
          close < 0 ? matchAt(/.*/, source, start) : { start, end: close + 1 + end - start };
        const message = `A literal has at most ${MAX_HASHES} \`#\``;
        const { text } = blank(source, range, 'limit-exceeded', message);
        return { ...replaceLiteral(range, 'limit-exceeded', message), text: `0${text.slice(1)}` };
      }
      if (source[end] === "'" && runLength(source, end, "'") < 3) {
        const range = matchAt(/#+'(?:[^'\n]*'#*)?/, source, start);
        return replaceLiteral(range, 'bad-character-literal', 'A character literal cannot be raw');
      }
      const isDirective = /^#\s?[a-z]/i.test(source.slice(start, start + 3));
      const line = matchAt(/(?<=^[ \t]*).*/m, source, start);
      if (!isDirective || line.start === line.end) return undefined;
      const message =
        'Carbon has no `#` lines: a comment starts with `// `, and `import` brings in code';
      return blank(source, line, 'foreign-comment', message);
    },
  },
  {
    pattern: /"""|'''/,
    repair({ source, start, text, nodeAt }) {
      const node = nodeAt(start);
      const literal = node?.type === 'string_open' ? node.parent : node;
      if (literal?.start !== start || literal.type === 'block_string_literal') return undefined;
      const [quote] = text;
      const range = matchAt(
        new RegExp(`${text}(?:.*?${text}${quote}*|.*${quote}|.*)`),
        source,
        start,
      );
      const message = `Text cannot start on the line of \`${text}\`: use \`"…"\` or \`#"…"#\` for one line`;
      return replaceLiteral(range, 'one-line-block', message);
    },
  },
  {
    pattern: /'/,
    repair({ source, start, nodeAt }) {
      if (nodeAt(start)?.type !== 'ERROR') return undefined;
      const message =
        "This character literal is not closed: it needs `'` before the end of its line";
      const repair = replaceLiteral(
        matchAt(/.*?(?=;?\s*$)/m, source, start),
        'unterminated-string',
        message,
      );
      return { ...repair, diagnostic: { ...repair.diagnostic, end: start + 1 } };
    },
  },
  {
    pattern: /`[^`\n]*`|[“‘][^”’\n]*[”’]/,
    repair: (found) =>
      replaceLiteral(found, 'stray-character', 'A string is written in straight `"`'),
  },
  {
    pattern: /\|\||::|(?<!:)!(?=[\w(])/,
    repair(found) {
      const spelling = OPERATORS[found.text];
      const message = `Carbon has no \`${found.text}\`: write \`${spelling}\``;
      return replace(found, found.text === '!' ? '' : spelling, 'foreign-operator', message);
    },
  },
  {
    pattern: /(?<=[\w)\]])(?:\+\+|--)(?= ?[;)])/,
    repair(found) {
      const message = `\`${found.text}\` stands before its operand, as a statement of its own`;
      return replace(found, '', 'foreign-operator', message);
    },
  },
  {
    pattern: /(?<![\w.$])[0-9]+\.(?= ?[-+*/;,)])|(?<=[-+*/=<(,] ?)\.[0-9]+/,
    repair: (found) =>
      replace(found, '0', 'malformed-number', 'A real number has digits on both sides of its `.`'),
  },
];
