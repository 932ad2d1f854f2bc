// Reads damaged code as tokens, brackets and statements. Its tree is only a guess, and a poor one
// where the code is in another language, so nothing but literals and comments is taken from that.

import { isString } from '../../../strings/delimiters.js';
import { RESERVED_WORDS } from '../../../generated/words.js';
import type { Range } from '../../../text/range.js';
import { walk, type Node } from '../../../tree/nodes.js';

/** What a pair of brackets holds. */
export type Scope = 'file' | 'members' | 'block' | 'cases' | 'parameters' | 'list';

export interface Token extends Range {
  readonly text: string;
  readonly source: string;
  readonly previous?: Token;
  next?: Token;
  /** Of a bracket, the other one. */
  partner?: Token;
  /** The opening bracket around it. */
  readonly parent?: Token;
  readonly scope: Scope;
  readonly startsLine: boolean;
  /** Set after modifiers too. */
  startsStatement: boolean;
  /** The word before it that tells what its statement is, such as `fn` or `class`. */
  introducer?: Token;
}

export function oneOf(words: string): RegExp {
  return new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`);
}

// The others may be names, but in damaged code they seldom are.
export const KEYWORD = oneOf(`${RESERVED_WORDS.join(' ')} adapt const each expand export extend
  extends extern external impls inline is ref require static template unsafe`);
const MODIFIER = oneOf(
  'abstract export final override private protected pub public static virtual',
);
const CONTINUATION = oneOf('and as else extends impls in is or then where');

const BODIES: [RegExp, Scope][] = [
  [oneOf('class constraint impl interface match_first namespace protocol struct trait'), 'members'],
  [oneOf('choice enum'), 'list'],
  [oneOf('match switch'), 'cases'],
  [oneOf('case else fn for if while'), 'block'],
];

const LEXEME =
  /(?:r#)?[\p{L}_$][\p{L}\p{N}_]*|\d\w*(?:\.\d\w*)?|[=!]==|<=>|\.\.[.=<]?|->\??|=>|:[=!?]|\+\+|--|&&|<<=?|[-+*/%&|^<>=!]=|\S/gu;

export const isWord = ({ text }: Token): boolean => /^[\p{L}_$]/u.test(text);
export const isName = (token: Token): boolean => isWord(token) && !KEYWORD.test(token.text);
export const isCloser = ({ text }: Token): boolean => /^[)\]}]$/.test(text);

export function endsOperand(token: Token | undefined): boolean {
  return !!token && (isName(token) || isCloser(token) || /^(?:[\d"']|#+["'])/.test(token.text));
}

/** The token itself, or the end of the group that it opens. */
export function lastOf(token: Token): Token {
  return token.partner && token.partner.start > token.start ? token.partner : token;
}

function* lexemes(section: Node[]): Generator<Range> {
  const { source } = section[0];
  const texts: Node[] = [];
  const visit = (node: Node): boolean => {
    const isText = isString(node) || node.type === 'comment' || node.type === 'character_literal';
    if (isText) texts.push(node);
    return !isText;
  };
  for (const node of section) walk(node, visit);
  let from = section[0].start;
  for (const text of [...texts, undefined]) {
    const code = source.slice(from, text?.start ?? section[section.length - 1].end);
    for (const { index, 0: lexeme } of code.matchAll(LEXEME)) {
      yield { start: from + index, end: from + index + lexeme.length };
    }
    if (text && text.type !== 'comment') yield text;
    from = text?.end ?? from;
  }
}

interface Frame {
  readonly opener?: Token;
  readonly scope: Scope;
  introducer?: Token;
  hasParameters?: boolean;
}

function scopeInside(opener: Token, frame: Frame): Scope {
  const { text, previous, introducer, source, end } = opener;
  if (text === '(' && introducer?.text === 'fn' && !frame.hasParameters) return 'parameters';
  if (text !== '{' || /^\s*\.[^.]/.test(source.slice(end, end + 200))) return 'list';
  if (
    !opener.startsStatement &&
    /^(?:[=(,[]|:!?|->|return|as|then|[=!]=)$/.test(previous?.text ?? '')
  ) {
    return 'list';
  }
  return BODIES.find(([words]) => words.test(introducer?.text ?? ''))?.[1] ?? 'block';
}

function startsStatement(token: Token, closed: Scope | undefined): boolean {
  const { previous, scope, text } = token;
  if (scope === 'list' || scope === 'parameters' || isCloser(token)) return false;
  if (!previous || previous === token.parent || previous.text === ';') return true;
  if (previous.text === '}' && closed !== 'list') return isWord(token) || !/^[;,.]$/.test(text);
  if (previous.startsStatement && MODIFIER.test(previous.text)) return isWord(token);
  // Rust parts fields with commas, and Go and Swift end a statement with its line.
  if (previous.text === ',') return scope === 'members' && !token.introducer;
  return token.startsLine && endsOperand(previous) && isWord(token) && !CONTINUATION.test(text);
}

export function readTokens(section: Node[]): Token[] {
  const { source, parent } = section[0];
  const tokens: Token[] = [];
  const frames: Frame[] = [{ scope: parent?.type === 'declaration_list' ? 'members' : 'file' }];
  let closed: Scope | undefined;
  for (const { start, end } of lexemes(section)) {
    const [text, previous] = [source.slice(start, end), tokens.at(-1)];
    const inner = frames[frames.length - 1];
    const closes = /^(?:\(\)|\[\]|\{\})$/.test(`${inner.opener?.text ?? ''}${text}`);
    if (closes) frames.pop();
    const frame = frames[frames.length - 1];
    const token: Token = {
      start,
      end,
      text,
      source,
      previous,
      next: undefined,
      partner: closes ? inner.opener : undefined,
      parent: frame.opener,
      scope: frame.scope,
      startsLine: !previous || source.slice(previous.end, start).includes('\n'),
      startsStatement: false,
      introducer: frame.introducer,
    };
    if (previous) previous.next = token;
    if (token.partner) token.partner.partner = token;
    token.startsStatement = startsStatement(token, closed);
    if (token.startsStatement) token.introducer = frame.introducer = undefined;
    if (text === 'fn' || (!frame.introducer && BODIES.some(([words]) => words.test(text)))) {
      frame.introducer = token;
      frame.hasParameters = false;
    }
    if (/^[([{]$/.test(text)) {
      const scope = scopeInside(token, frame);
      frame.hasParameters ||= scope === 'parameters';
      frames.push({ opener: token, scope });
    }
    closed = closes ? inner.scope : undefined;
    tokens.push(token);
  }
  return tokens;
}
