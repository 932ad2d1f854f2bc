// Names the fault in a phrase by finding the smallest change that makes it parse.

import { walk, type Node } from '../nodes.js';
import { shorten } from '../printable.js';
import type { Runtime } from '../runtime.js';
import { isString } from './damage.js';
import { diagnostic, span, type Code, type Diagnostic } from './diagnostic.js';
import { isBody, type Phrase } from './phrases.js';

// Trials are parses, so a file of nothing but faults gets plainer messages after this many.
const TRIALS_PER_FILE = 10_000;
const LONGEST_PHRASE = 200;

/** What to try putting in, likeliest first, and its name if the text is only a stand-in. */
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
  [');', 'missing-bracket'],
  ['0;', 'missing-token', 'an expression and `;`'],
  ['x;', 'missing-token', 'a name and `;`'],
  ['=', 'missing-token'],
  ['=>', 'missing-token'],
  ['->', 'missing-token'],
  ['in', 'missing-token'],
  ['then', 'missing-token'],
  ['library', 'missing-token'],
  ['var', 'missing-token'],
  ['else 0', 'missing-token', '`else` and a value'],
  ['as x', 'missing-token', '`as` and an interface'],
  ['impls x', 'missing-token', '`impls` or `==` and an operand'],
  ['= 0', 'missing-token', '`=` or `:` and an operand'],
  ['(0)', 'missing-token', 'an expression in parentheses'],
];

const ADVICE: Record<string, string | undefined> = {
  '++': 'it stands before its operand, as a statement of its own',
  '--': 'it stands before its operand, as a statement of its own',
  ')': 'it closes nothing',
  ']': 'it closes nothing',
};

/** The text of each token for a trial, with what stood between it and the one before. */
function spell(tokens: Node[]): string[] {
  return tokens.map((token, index) => {
    const gap = index > 0 && tokens[index - 1].end < token.start ? ' ' : '';
    const isLostBody = token.type === '{' && index === tokens.length - 1;
    return gap + (isBody(token) || isLostBody ? '{}' : isString(token) ? '""' : token.text);
  });
}

function surroundings({ tokens, scope }: Phrase): [string, string] {
  const [first, second] = tokens.map(({ text }) => text);
  if (first === 'else') return ['if (x) {} ', ''];
  const isCase = first === 'case' || (first === 'default' && (second === '=>' || second === 'if'));
  if (scope?.type === 'case_list' || (isCase && !scope)) return ['match (x) { ', ' }'];
  return scope?.type === 'declaration_list' ? ['class C { ', ' }'] : ['', ''];
}

export function describeToken(token: Node): string {
  if (isString(token)) return 'string';
  return `\`${isBody(token) ? '{' : shorten(token.text, 30)}\``;
}

/** The first `ERROR` or missing token under `top`, outside the bodies below it. */
export function firstFault(top: Node): Node | undefined {
  let fault: Node | undefined;
  walk(top, (node) => {
    if (node.type === 'ERROR' || node.isMissing) fault ??= node;
    return !fault && node.hasError;
  });
  return fault;
}

export class CureFinder {
  #trialsLeft = TRIALS_PER_FILE;

  constructor(readonly runtime: Runtime) {}

  parses(text: string): boolean {
    this.#trialsLeft--;
    const tree = this.runtime.parse(text);
    const { hasError } = tree.rootNode;
    tree.delete?.();
    return !hasError;
  }

  /** Undefined if nothing is wrong with the phrase itself. */
  explain(phrase: Phrase): Diagnostic | undefined {
    const { tokens } = phrase;
    const [before, after] = surroundings(phrase);
    const words = spell(tokens);
    const isCured = (changed: string[]): boolean => this.parses(before + changed.join('') + after);
    if (isCured(words)) return undefined;
    const whole = { start: tokens[0].start, end: tokens[tokens.length - 1].end };
    if (before && this.parses(words.join(''))) {
      const allowed = before.startsWith('match') ? '`case` and `default`' : 'declarations';
      return diagnostic('misplaced-statement', whole, `Only ${allowed} may stand here`);
    }
    const canSearch = this.#trialsLeft > 0 && tokens.length <= LONGEST_PHRASE;
    return (canSearch ? search(tokens, words, isCured) : undefined) ?? giveUp(tokens);
  }
}

type Trial = (words: string[]) => boolean;

function spliced(words: string[], index: number, count: number, text: string): string[] {
  return [...words.slice(0, index), text, ...words.slice(index + count)];
}

function findReservedWord(tokens: Node[], words: string[], isCured: Trial): Diagnostic | undefined {
  const word = tokens.find(
    (token, index) =>
      index > 0 &&
      /^ ?[a-z]+$/.test(words[index]) &&
      (tokens[index + 1]?.type.startsWith(':') ||
        /^(\.|fn|class|namespace)$/.test(tokens[index - 1].text)) &&
      isCured(spliced(words, index, 1, ` r#${token.text}`)),
  );
  const message = `\`${word?.text}\` is a keyword: as a name it is written \`r#${word?.text}\``;
  return word && diagnostic('reserved-word', word, message);
}

function findBareCondition(
  tokens: Node[],
  words: string[],
  isCured: Trial,
): Diagnostic | undefined {
  const keyword = tokens.findIndex(
    ({ text }, index) => index < 2 && /^(if|while|match|for)$/.test(text),
  );
  const body = words.findIndex((word, index) => index > keyword + 1 && word.trim().startsWith('{'));
  if (keyword < 0 || body < 0) return undefined;
  if (!isCured(spliced(spliced(words, body, 0, ')'), keyword + 1, 0, '('))) return undefined;
  const range = { start: tokens[keyword + 1].start, end: tokens[body - 1].end };
  return diagnostic(
    'missing-bracket',
    range,
    `Missing \`(\` and \`)\` after \`${tokens[keyword].text}\``,
  );
}

function findMissingIntroducer(
  tokens: Node[],
  words: string[],
  isCured: Trial,
): Diagnostic | undefined {
  const [first, second] = tokens.map(({ type }) => type);
  const isTypeFirst = /^(identifier|type_literal)$/.test(first) && second === 'identifier';
  const isDeclaration =
    isTypeFirst ||
    (first === 'identifier' &&
      ['var ', 'fn '].some((word) => isCured([word, ...words])) &&
      words.some((word) => word.trim().startsWith(':')));
  const message = 'A declaration starts with a keyword, as in `var name: Type` or `fn Name()`';
  return isDeclaration ? diagnostic('missing-token', tokens[0], message) : undefined;
}

function findInsertion(
  tokens: Node[],
  words: string[],
  index: number,
  isCured: Trial,
): Diagnostic | undefined {
  const [previous, next] = [tokens[index - 1], tokens.at(index)];
  // A `;` would cure `a b;` too, but no one meant that.
  const mayEndHere = !next || next.type === '}' || (!next.isNamed && /^[a-z]/.test(next.type));
  const found = INSERTIONS.find(
    ([text]) =>
      (mayEndHere || !text.endsWith(';')) && isCured(spliced(words, index, 0, ` ${text} `)),
  );
  if (!found) return undefined;
  const [text, code, name = `\`${text}\``] = found;
  const previousName = isBody(previous)
    ? '`}`'
    : isString(previous)
      ? 'the string'
      : describeToken(previous);
  return diagnostic(code, span(previous.end), `Missing ${name} after ${previousName}`);
}

function unexpected(token: Node): Diagnostic {
  const advice = ADVICE[token.type];
  const code = token.type === ')' || token.type === ']' ? 'unmatched-bracket' : 'unexpected-token';
  const range = isBody(token) ? span(token.start, 1) : token;
  return diagnostic(
    code,
    range,
    `Unexpected ${describeToken(token)}${advice ? `: ${advice}` : ''}`,
  );
}

// From the right: a parser reads on for as long as it can, and so does a person.
function search(tokens: Node[], words: string[], isCured: Trial): Diagnostic | undefined {
  let found =
    findReservedWord(tokens, words, isCured) ??
    findBareCondition(tokens, words, isCured) ??
    findMissingIntroducer(tokens, words, isCured);
  for (let index = tokens.length; !found && index >= 0; index--) {
    if (index > 0) found = findInsertion(tokens, words, index, isCured);
    if (!found && index < tokens.length && isCured(spliced(words, index, 1, ' '))) {
      found = unexpected(tokens[index]);
    }
  }
  return found;
}

function giveUp(tokens: Node[]): Diagnostic {
  const [first] = tokens;
  const last = tokens.findLast((token) => !isBody(token)) ?? first;
  const message = `The code that starts with ${describeToken(first)} is no declaration or statement`;
  return diagnostic('syntax-error', { start: first.start, end: last.end }, message);
}
