// Names the fault in a phrase by finding the smallest change that makes it parse.

import { isString } from '../../strings/delimiters.js';
import { insert, unsafeFix, type Fix } from '../../text/fix.js';
import { span } from '../../text/range.js';
import type { Node } from '../../tree/nodes.js';
import { shorten } from '../../text/printable.js';
import { diagnostic, type Code, type Diagnostic } from '../../text/diagnostic.js';
import type { Phrase } from './phrases.js';
import { insertToken, removeToken, replaceToken } from './token-fixes.js';

export interface Patient extends Phrase {
  /** The text of each token in a trial, with a space if one stood before it. */
  words: string[];
  parses: (words: string[]) => boolean;
}

/** What to try putting in, likeliest first. A stand-in has a name, and gives no fix. */
const INSERTIONS: [text: string, code: Code, name?: string][] = [
  [')', 'missing-bracket'],
  [']', 'missing-bracket'],
  [';', 'missing-semicolon'],
  ['0', 'missing-token', 'an expression'],
  ['x', 'missing-token', 'a name'],
  ['""', 'missing-token', 'a string'],
  [',', 'missing-token'],
  [':', 'missing-token'],
  ['{}', 'missing-token', 'a body in braces'],
  ['}', 'missing-bracket'],
  ['(', 'missing-bracket'],
  ['[', 'missing-bracket'],
  ['{', 'missing-bracket'],
  [');', 'missing-bracket'],
  ['0;', 'missing-token', 'an expression and `;`'],
  ['x;', 'missing-token', 'a name and `;`'],
  ['0);', 'missing-token', 'an expression and `);`'],
  ...['=', '=>', '->', 'as', 'impls', 'in', 'then', 'else', 'library', 'forall', 'var', '.'].map(
    (text): [string, Code] => [text, 'missing-token'],
  ),
  ['else 0', 'missing-token', '`else` and a value'],
  ['as x', 'missing-token', '`as` and an interface'],
  ['impls x', 'missing-token', '`impls` or `==` and an operand'],
  ['= 0', 'missing-token', '`=` or `:` and an operand'],
  ['(0)', 'missing-token', 'an expression in parentheses'],
];

/** The tokens that are often written in the place of others. */
const REPLACEMENTS: Record<string, string[] | undefined> = {
  ':': ['=>', '->', 'in', '=', ';'],
  '=': ['==', ':'],
  '->': ['=>'],
  ';': [','],
  ',': [';'],
  ')': [']'],
  ']': [')'],
};

const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

function isCloser({ type }: Node): boolean {
  return type === ')' || type === ']' || type === '}';
}

function nameOf(token: Node): string {
  return isString(token) ? 'string' : `\`${shorten(token.text, 30)}\``;
}

function spliced(words: string[], index: number, count: number, text: string): string[] {
  return [...words.slice(0, index), text, ...words.slice(index + count)];
}

function findReservedWord({ tokens, words, parses }: Patient): Diagnostic | undefined {
  const isWhereNamesStand = (index: number): boolean =>
    words[index + 1]?.startsWith(':') ||
    (/^ ?(\.|fn|class|namespace)$/.test(words[index - 1]) &&
      tokens[index].start - tokens[index - 1].end < 2);
  const word = tokens.find(
    ({ text }, index) =>
      index > 0 &&
      /^[a-z]+$/.test(text) &&
      isWhereNamesStand(index) &&
      parses(spliced(words, index, 1, ` r#${text}`)),
  );
  if (!word) return undefined;
  const message = `\`${word.text}\` is a keyword: as a name it is written \`r#${word.text}\``;
  return diagnostic(
    'reserved-word',
    word,
    message,
    unsafeFix(`Write \`r#${word.text}\``, insert(word.start, 'r#')),
  );
}

function findBareCondition({ tokens, words, parses }: Patient): Diagnostic | undefined {
  const body = tokens.findIndex(({ type }, index) => index > 1 && type === '{');
  if (body < 0 || !/^(if|while|match|for)$/.test(words[0])) return undefined;
  if (!parses(spliced(spliced(words, body, 0, ')'), 1, 0, '('))) return undefined;
  const range = { start: tokens[1].start, end: tokens[body - 1].end };
  return diagnostic(
    'missing-bracket',
    range,
    `Missing \`(\` and \`)\` after \`${words[0]}\``,
    unsafeFix('Add the parentheses', [insert(range.start, '('), insert(range.end, ')')]),
  );
}

function findMissingKeyword({ tokens, words, parses }: Patient): Diagnostic | undefined {
  const [first, second] = tokens.map(({ type }) => type);
  if (first !== 'identifier' && first !== 'type_literal') return undefined;
  const keywords = tokens.some(({ type }) => /^(:|->|\{$)/.test(type)) ? ['var ', 'fn '] : [];
  const keyword = keywords.find((word) => parses([word, ...words]));
  if (second !== 'identifier' && !keyword) return undefined;
  const fix =
    keyword === undefined
      ? undefined
      : unsafeFix(`Add \`${keyword.trim()}\``, insert(tokens[0].start, keyword));
  const message = 'A declaration starts with a keyword, as in `var name: Type` or `fn Name()`';
  return diagnostic('missing-token', tokens[0], message, fix);
}

function findInsertion(patient: Patient, index: number): Diagnostic | undefined {
  const { tokens, words, parses } = patient;
  const [previous, next] = [tokens[index - 1], tokens.at(index)];
  const followsBody = patient.bodies.has(previous);
  // A `;` would cure `a b;`, `class C }` and `fn () {}` too, but no one meant that.
  const mayEndHere = next
    ? /^[a-z]+$/.test(next.isNamed ? '' : next.type) ||
      (next.type === '}' && tokens.some(({ type }) => type === '{'))
    : words[0] !== 'fn' || !(followsBody || previous.type === '}');
  const found = INSERTIONS.find(
    ([text]) =>
      (mayEndHere || !text.endsWith(';')) && parses(spliced(words, index, 0, ` ${text} `)),
  );
  if (!found) return undefined;
  const [text, code, standIn] = found;
  const name = standIn ?? `\`${text}\``;
  const end =
    followsBody && previous.parent?.type !== 'ERROR'
      ? (previous.parent ?? previous).end
      : previous.end;
  const place = followsBody ? 'the body' : isString(previous) ? 'the string' : nameOf(previous);
  // Where a body that the parser could not read ends is not known.
  const isKnown = !standIn && !(followsBody && end === previous.end);
  const fix = isKnown
    ? unsafeFix(`Add ${name}`, insertToken(previous.source, end, next, text))
    : undefined;
  return diagnostic(code, span(end), `Missing ${name} after ${place}`, fix);
}

function unexpected(token: Node, fix?: Fix): Diagnostic {
  if (isCloser(token))
    return diagnostic('unmatched-bracket', token, `This ${nameOf(token)} closes nothing`, fix);
  return diagnostic('unexpected-token', token, `Unexpected ${nameOf(token)}`, fix);
}

/** For a token without which the phrase parses. No fix drops a name, a literal or a body. */
function superfluous(token: Node, { bodies }: Phrase): Diagnostic {
  const isContent =
    bodies.has(token) || (token.isNamed && token.type !== 'ERROR') || token.text.length > 12;
  return unexpected(
    token,
    isContent ? undefined : unsafeFix(`Remove ${nameOf(token)}`, removeToken(token)),
  );
}

/** `a* b` reads as the pointer type `a*` and then `b`. */
function findCrampedProduct({ tokens, words, parses }: Patient): Diagnostic | undefined {
  const star = tokens.find(
    (_, index) => words[index] === '*' && index > 0 && parses(spliced(words, index, 1, ' * ')),
  );
  if (!star) return undefined;
  const fix = unsafeFix('Add a space before `*`', insert(star.start, ' '));
  return diagnostic('operator-spacing', star, 'Whitespace is needed before the infix `*`', fix);
}

function findReplacement(
  { tokens, words, parses }: Patient,
  index: number,
): Diagnostic | undefined {
  const token = tokens[index];
  const text = REPLACEMENTS[token.type]?.find((other) =>
    parses(spliced(words, index, 1, ` ${other} `)),
  );
  return text
    ? diagnostic(
        'unexpected-token',
        token,
        `Write \`${text}\` here, not ${nameOf(token)}`,
        unsafeFix(`Write \`${text}\``, replaceToken(token, text)),
      )
    : undefined;
}

function findCountingLoop({ tokens }: Patient): Diagnostic | undefined {
  const semicolon = tokens[0].type === 'for' ? tokens.findIndex(({ type }) => type === ';') : -1;
  if (semicolon < 0 || tokens.slice(0, semicolon).some(({ type }) => type === 'in'))
    return undefined;
  return diagnostic(
    'unexpected-token',
    tokens[semicolon],
    'Carbon has only `for (x: T in range)`: count with `while`',
  );
}

/** Searches from the right, so that `F(a, b;` gets its `)` after `b`, and not after `a`. */
export function findCure(patient: Patient): Diagnostic | undefined {
  const { tokens, words, parses } = patient;
  let found =
    findReservedWord(patient) ??
    findBareCondition(patient) ??
    findCountingLoop(patient) ??
    findMissingKeyword(patient) ??
    findCrampedProduct(patient);
  let lastResort: Diagnostic | undefined;
  for (let index = tokens.length; !found && index >= 0; index--) {
    const token = tokens.at(index);
    if (token && isCloser(token) && parses(spliced(words, index, 1, ' ')))
      return superfluous(token, patient);
    if (index > 0) found = findInsertion(patient, index);
    if (found || index === tokens.length) continue;
    if (!parses(spliced(words, index, 1, ' '))) found = findReplacement(patient, index);
    // In `({.a = 1, {.a = 2})` the first struct lacks its `}`, though the second `{` could go.
    else if (token?.type === '{') lastResort ??= superfluous(token, patient);
    else found = superfluous(tokens[index], patient);
  }
  return found ?? lastResort;
}

/** For a phrase that no one change cures. */
export function describeFault({ tokens, bodies }: Phrase): Diagnostic {
  const open: Node[] = [];
  for (const token of tokens) {
    if (CLOSERS[token.type] && !bodies.has(token)) open.push(token);
    if (!isCloser(token)) continue;
    const opener = open.at(-1);
    if (!opener) return unexpected(token);
    if (CLOSERS[opener.type] !== token.type) break;
    open.pop();
  }
  const opener = open.at(-1);
  if (opener) {
    const message = `This \`${opener.type}\` is not closed: it needs \`${CLOSERS[opener.type]}\``;
    return diagnostic('missing-bracket', opener, message);
  }
  const range = { start: tokens[0].start, end: tokens[tokens.length - 1].end };
  const message = `The code that starts with ${nameOf(tokens[0])} is no whole declaration or statement`;
  return diagnostic('syntax-error', range, message);
}
