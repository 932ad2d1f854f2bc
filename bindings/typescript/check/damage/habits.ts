// Spellings from other languages, and other faults that lie in a few characters.
// Every repair here keeps the length of the text.

import { type Range, span } from '../../text/range.js';
import type { Node } from '../../tree/nodes.js';
import { shorten } from '../../text/printable.js';
import { isString, extraHashes, MAX_HASHES, runLength } from '../../strings/delimiters.js';
import { diagnostic, type Code } from '../../text/diagnostic.js';
import { remove, replace as edit, unsafeFix, type Fix } from '../../text/fix.js';
import {
  blockCommentFix,
  hashLineFix,
  incrementFix,
  operatorFix,
  plainStringFix,
  prefixFix,
  rawStringFix,
} from './habit-fixes.js';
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

function replace(range: Range, text: string, code: Code, message: string, fix?: Fix): Repair {
  const { start, end } = range;
  return {
    start,
    end,
    text: text.padEnd(end - start),
    diagnostic: diagnostic(code, range, message, fix),
  };
}

function blank(source: string, range: Range, code: Code, message: string, fix?: Fix): Repair {
  return replace(
    range,
    source.slice(range.start, range.end).replace(/[^\n]/g, ' '),
    code,
    message,
    fix,
  );
}

/** Puts a string of blanks in the place of a literal such as `#raw("a")`, or `0` if none fits. */
function replaceLiteral(range: Range, code: Code, message: string, fix?: Fix): Repair {
  const length = range.end - range.start;
  const text = length > 1 ? `"${' '.repeat(length - 2)}"` : '0';
  return {
    ...replace(range, text, code, message, fix),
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

/** How far below an opener its closer is looked for. */
const LONGEST_BLOCK = 10_000;

/** `'''Don't sail` opens no block, as no file type has a quote. A closer below shows that it meant to. */
function findTextOnOpener(source: string, start: number, quotes: string): Repair | undefined {
  const ahead = source.slice(start, start + LONGEST_BLOCK);
  const beforeCloser = ahead.slice(0, Math.max(0, ahead.indexOf(quotes)));
  const [, lineBreak, margin] = /(\r?\n)([ \t]*)$/.exec(beforeCloser) ?? [];
  if (!lineBreak) return undefined;
  const message = "A block's text starts on the line after its opener";
  const range = matchAt(/.*/, source, start);
  const gap = matchAt(/[ \t]*/, source, start);
  const fix = unsafeFix('Move the text to the next line', edit(gap, lineBreak + margin));
  return blank(source, range, 'text-after-opener', message, fix);
}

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
        close < 0 ? undefined : blockCommentFix(source, range),
      );
    },
  },
  {
    pattern: /#raw\((?:".{0,1000}?"\)|[^)\n]*\)?)/,
    repair(found) {
      const value = /^#raw\("(.*)"\)$/.exec(found.text)?.[1];
      const fix = value === undefined ? undefined : rawStringFix(found, value);
      return replaceLiteral(found, 'raw-macro', 'Carbon has no `#raw(…)`: write `#"…"#`', fix);
    },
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
      const quoted = text.endsWith('R') ? /"(\w{0,16})\(.{0,1000}?\)\1"|"[^"\n]*"?/ : /"[^"\n]*"?/;
      const whole = isRaw ? { start, end: matchAt(quoted, source, end).end } : undefined;
      const fix = prefixFix(source, found, (whole ?? literal).end);
      const repair = blank(source, found, 'string-prefix', message, fix);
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
      const fix = /^_?sv?$/.test(found.text)
        ? unsafeFix('Remove the suffix', remove(found))
        : undefined;
      return {
        ...blank(found.source, found, 'string-suffix', message, fix),
        literal: { start, end },
      };
    },
  },
  {
    pattern: /#+/,
    repair(found) {
      const { source, start, end } = found;
      const literal = literalEndingAt(found);
      const extra = literal && isString(literal) ? extraHashes(literal) : undefined;
      if (literal && extra) {
        const repair = blank(
          source,
          extra,
          extra.code,
          extra.message,
          unsafeFix('Remove the extra `#`', remove(extra)),
        );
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
        const plain = /^#+('[^'\\]')#*$/u.exec(source.slice(start, range.end))?.[1];
        const fix = plain ? unsafeFix('Remove the `#`', edit(range, plain)) : undefined;
        return replaceLiteral(
          range,
          'bad-character-literal',
          'A character literal cannot be raw',
          fix,
        );
      }
      const isDirective = /^#\s?[a-z]/i.test(source.slice(start, start + 3));
      const line = matchAt(/(?<=^[ \t]*).*/m, source, start);
      if (!isDirective || line.start === line.end) return undefined;
      const message =
        'Carbon has no `#` lines: a comment starts with `// `, and `import` brings in code';
      return blank(source, line, 'foreign-comment', message, hashLineFix(source, line));
    },
  },
  {
    pattern: /"""|'''/,
    repair({ source, start, text, nodeAt }) {
      const node = nodeAt(start);
      const literal = node?.type === 'string_open' ? node.parent : node;
      if (literal?.start !== start || literal.type === 'block_string_literal') return undefined;
      const textOnOpener = findTextOnOpener(source, start + text.length, text);
      if (textOnOpener) return textOnOpener;
      const [quote] = text;
      const range = matchAt(
        new RegExp(`${text}(?:.*?${text}${quote}*|.*${quote}|.*)`),
        source,
        start,
      );
      const message = `Text cannot start on the line of \`${text}\`: use \`"…"\` or \`#"…"#\` for one line`;
      const whole = source.slice(start, range.end);
      const isClosed = whole.length >= 6 && whole.endsWith(text);
      const fix = isClosed ? plainStringFix(range, whole.slice(3, -3)) : undefined;
      return replaceLiteral(range, 'one-line-block', message, fix);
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
    repair(found) {
      const content = found.text.slice(1, -1);
      // `${a}` in backticks is no text, and ‘a’ is a character.
      const fix = /^`.*\$\{/.test(found.text)
        ? undefined
        : /^‘[^'\\]’$/u.test(found.text)
          ? unsafeFix("Write `'…'`", edit(found, `'${content}'`))
          : plainStringFix(found, content);
      return replaceLiteral(found, 'stray-character', 'A string is written in straight `"`', fix);
    },
  },
  {
    pattern: /\|\||::|(?<!:)!(?=[\w(])/,
    repair(found) {
      const spelling = OPERATORS[found.text];
      const message = `Carbon has no \`${found.text}\`: write \`${spelling}\``;
      return replace(
        found,
        found.text === '!' ? '' : spelling,
        'foreign-operator',
        message,
        operatorFix(found.source, found, spelling),
      );
    },
  },
  {
    pattern: /(?<=[\w)\]])(?:\+\+|--)(?= ?[;)])/,
    repair(found) {
      // The fault of `for (…; …; i++)` is the whole header.
      const before = found.source.slice(Math.max(0, found.start - 200), found.start);
      if (found.source[found.end] === ')' && /\bfor ?\([^;\n]*;[^;\n]*; ?\w+$/.test(before))
        return undefined;
      const message = `\`${found.text}\` stands before its operand, as a statement of its own`;
      return replace(found, '', 'foreign-operator', message, incrementFix(found.source, found));
    },
  },
  {
    pattern: /(?<![\w.$])[0-9]+\.(?= ?[-+*/;,)])|(?<=[-+*/=<(,] ?)\.[0-9]+/,
    repair(found) {
      const spelling = found.text.startsWith('.') ? `0${found.text}` : `${found.text}0`;
      const fix = unsafeFix('Add a `0`', edit(found, spelling));
      return replace(
        found,
        '0',
        'malformed-number',
        'A real number has digits on both sides of its `.`',
        fix,
      );
    },
  },
];
