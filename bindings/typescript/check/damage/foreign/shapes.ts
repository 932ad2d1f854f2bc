// The terms in which the tables of foreign syntax are written.

import type { Code } from '../../../text/diagnostic.js';
import type { Edit } from '../../../text/edits.js';
import { remove } from '../../../text/fix.js';
import { skipBlanks, skipBlanksBack } from '../../../text/lines.js';
import { shorten } from '../../../text/printable.js';
import type { Range } from '../../../text/range.js';
import { isCloser, isName, lastOf, type Scope, type Token } from './tokens.js';

/** A run of tokens. One that an optional piece did not match has no `text`. */
export interface Run extends Range {
  readonly first: Token;
  readonly last: Token;
  readonly text: string;
}

/** Returns the last token of what it reads from `first` on. */
type Reader = (first: Token) => Token | undefined;
/** A string or a `RegExp` is for one token. An opening bracket stands for its whole group. */
type Required = string | RegExp | Reader;
export type Piece = Required | { optional: Required };

export interface Cure {
  at: Range;
  message: string;
  /** They turn the text into Carbon, so that the rest of it can be checked. */
  edits: Edit[];
  /** Of the fix. There is none if the edits only quiet the parser, and are not what was meant. */
  title?: string;
  code?: Code;
  /** Code up to here cannot be read until the edits are made. */
  hidesUpTo?: number;
}

/** No shape may match valid Carbon, as the code around a fault is searched too. */
export interface Habit {
  /** The scopes in which the shape starts a statement. Without it, it may start at any token. */
  starts?: Scope[];
  shape: Piece[];
  /** It gets a run for each piece. */
  cure(...runs: Run[]): Cure | undefined;
}

export const ANY_BODY: Scope[] = ['file', 'members', 'block'];
/** No search passes more tokens or groups than this, so that the whole stays linear. */
export const LONGEST_RUN = 120;

export const optional = (piece: Required): Piece => ({ optional: piece });
export const NAME: Reader = (token) => (isName(token) ? token : undefined);

export function runOf(first: Token, last: Token): Run {
  const { start, source } = first;
  return { first, last, start, end: last.end, text: source.slice(start, last.end) };
}

function read(piece: Required, token: Token): Token | undefined {
  if (typeof piece === 'function') return piece(token);
  if (typeof piece === 'string' ? piece !== token.text : !piece.test(token.text)) return undefined;
  return /^[([{]$/.test(token.text) ? token.partner : token;
}

export function match(start: Token | undefined, shape: Piece[]): Run[] | undefined {
  if (!start) return undefined;
  const runs: Run[] = [];
  let token: Token | undefined = start;
  for (const piece of shape) {
    const isOptional = typeof piece === 'object' && 'optional' in piece;
    const last: Token | undefined = token && read(isOptional ? piece.optional : piece, token);
    if (token && last) {
      runs.push(runOf(token, last));
      token = last.next;
    } else if (isOptional) {
      const end = runs.at(-1)?.end ?? start.start;
      runs.push({ first: start, last: start, start: end, end, text: '' });
    } else return undefined;
  }
  return runs;
}

/** Reads whole groups, up to a token that `stop` matches or to the end of the statement. */
export function upTo(stop: RegExp): Reader {
  return (first) => {
    let last: Token | undefined;
    let token: Token | undefined = first;
    for (let count = 0; count < LONGEST_RUN; count++) {
      if (!token || token.text === ';' || stop.test(token.text) || isCloser(token)) return last;
      if (last && token.startsStatement) return last;
      last = lastOf(token);
      token = last.next;
    }
    return undefined;
  };
}

/** The tokens directly in a group, with the opening bracket for each inner group. */
export function childrenOf({ first, last }: Run): Token[] {
  const children: Token[] = [];
  for (let token = first.next; token && token !== last; token = lastOf(token).next) {
    children.push(token);
  }
  return children;
}

/** The first token of each item in a group. */
export function itemsOf(group: Run): Token[] {
  return childrenOf(group).filter(
    ({ previous }) => previous === group.first || previous?.text === ',',
  );
}

export function between(from: Range, to: Range): Range {
  return { start: from.start, end: to.end };
}

/** Removes a word and the blanks after it, or its whole line if nothing else is there. */
export function drop(source: string, { start, end }: Range): Edit {
  const [before, after] = [skipBlanksBack(source, start), skipBlanks(source, end)];
  const lineBreak = /^\r?\n/.exec(source.slice(after, after + 2))?.[0];
  if (!lineBreak) return remove({ start, end: after });
  const isAlone = before === 0 || source[before - 1] === '\n';
  return remove({ start: before, end: after + (isAlone ? lineBreak.length : 0) });
}

/** The line break and indentation that stand before the token, or a space. */
export function breakBefore({ source, start, startsLine }: Token): string {
  const margin = skipBlanksBack(source, start);
  if (!startsLine || margin === 0) return ' ';
  return source.slice(margin - (source[margin - 2] === '\r' ? 2 : 1), start);
}

export function quote(code: string): string {
  return `\`${shorten(code.slice(0, 200).replace(/\s+/g, ' '), 60)}\``;
}

/** The cure whose message is `fault`, then Carbon's `spelling`. */
export function write(at: Range, fault: string, spelling: string, edits: Edit[]): Cure {
  const quoted = quote(spelling);
  return { at, message: `${fault}: write ${quoted}`, title: `Write ${quoted}`, edits };
}
