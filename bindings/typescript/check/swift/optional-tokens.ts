// The tokens between one pair of Swift's brackets, and where a statement starts among them.

import type { Range } from '../../text/range.js';
import type { Node } from '../../tree/nodes.js';

export interface Token extends Range {
  node: Node;
  /** Of a name, a symbol or a comma. A group has its two brackets, and a literal has nothing. */
  text: string;
  /** The text of a name that may be a keyword, as those in `.for` and `for:` may not. Or `#if`. */
  word: string;
  hasGap: boolean;
  startsLine: boolean;
}

export const BRACKETS: Partial<Record<string, string>> = {
  parentheses: '()',
  square_brackets: '[]',
  braces: '{}',
};

export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(' '));
}

/** The name that an identifier would bind: `{ $item in` binds `item`. */
export function nameOf(text: string): string {
  return text.replace(/^[`$]|`$/g, '');
}

export function isName(token: Token | undefined): token is Token {
  return token?.node.type === 'identifier';
}

function textOf(node: Node): string {
  const isSpelt = node.type === 'identifier' || node.type === 'symbol' || node.type === ',';
  return isSpelt ? node.text : (BRACKETS[node.type] ?? '');
}

function wordOf(text: string, previous: Token | undefined): string {
  if (previous?.text === '#') return `#${text}`;
  return previous?.text.endsWith('.') && !previous.text.endsWith('..') ? '' : text;
}

/** Leaves out comments, and a group's own brackets. */
export function tokensOf(children: readonly Node[]): Token[] {
  const tokens: Token[] = [];
  for (const node of children) {
    if (node.type === 'comment' || node.field !== undefined) continue;
    const { start, end, source } = node;
    const previous = tokens.at(-1);
    const gap = previous ? source.slice(previous.end, start) : '\n';
    const text = textOf(node);
    const word = node.type === 'identifier' ? wordOf(text, previous) : '';
    if (text === ':' && previous && previous.word !== 'default') previous.word = '';
    tokens.push({
      node,
      start,
      end,
      text,
      word,
      hasGap: gap !== '',
      startsLine: /[\r\n]/.test(gap),
    });
  }
  return tokens;
}

const JOINING_WORDS = setOf('as is in where else async throws rethrows');
const PREFIX_WORDS = setOf('as is in where try await if switch');
const STATEMENT_SYMBOLS = setOf('; @ #');

/** Whether the token cannot start a statement, as in `.count`, `as Int` or `} completion: {`. */
export function joinsPrevious(tokens: readonly Token[], index: number): boolean {
  const { node, text, word, startsLine } = tokens[index];
  if (node.type === 'symbol') return !STATEMENT_SYMBOLS.has(text);
  if (text === '()' || text === '[]') return !startsLine;
  const labelsClosure = tokens.at(index + 1)?.text === ':' && tokens.at(index + 2)?.text === '{}';
  return labelsClosure || text === ',' || text === '{}' || JOINING_WORDS.has(word);
}

/** Whether the token cannot end a statement. An operator with no gap is a suffix: `Int?`, `try?`. */
function joinsNext(tokens: readonly Token[], index: number): boolean {
  const { node, text, word, hasGap } = tokens[index];
  if (/^[,:.=]$/.test(text)) return true;
  if (node.type !== 'symbol') return PREFIX_WORDS.has(word);
  // The end of a generic type may stand on a line of its own.
  if (/^>+\?+$/.test(text)) return false;
  return hasGap || PREFIX_WORDS.has(tokens[index - 1].word);
}

/** Whether the statement before `index`, which is not 0, is over. When in doubt, it is not. */
export function endsStatement(tokens: readonly Token[], index: number): boolean {
  const token = tokens.at(index);
  if (!token || token.text === ';') return true;
  return token.startsLine && !joinsPrevious(tokens, index) && !joinsNext(tokens, index - 1);
}
