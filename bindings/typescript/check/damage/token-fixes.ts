// Puts a token in or takes one out, with the spaces that a person would write around it.

import type { Edit } from '../../text/edits.js';
import { insert, remove, replace } from '../../text/fix.js';
import { isBlank, isSpace, skipBlanks, skipBlanksBack } from '../../text/lines.js';
import type { Node } from '../../tree/nodes.js';

const FOLLOWS_CLOSELY = /^[)\]};,:]/;
const LEADS_CLOSELY = /^[([.]$/;

/** `end` is that of the token before. */
export function insertToken(
  source: string,
  end: number,
  next: Node | undefined,
  text: string,
): Edit {
  if (next && (LEADS_CLOSELY.test(text) || (text === '{' && next.type === '.'))) {
    // `F a)` becomes `F(a)`, but `x = a)` becomes `x = (a)`.
    const isCall = /[\w)\]]/.test(source[end - 1]) && skipBlanks(source, end) === next.start;
    return isCall && text !== '{'
      ? replace({ start: end, end: next.start }, text)
      : insert(next.start, text);
  }
  const before = FOLLOWS_CLOSELY.test(text) || /[([]/.test(source[end - 1]) ? '' : ' ';
  const touchesNext = !isSpace(source.charAt(end)) && !FOLLOWS_CLOSELY.test(source[end]);
  return insert(end, before + text + (touchesNext && !/[)\]}]$/.test(text) ? ' ' : ''));
}

export function replaceToken(token: Node, text: string): Edit {
  const { source, start, end } = token;
  if (/^[)\]]$/.test(text)) return replace(token, text);
  const after = isSpace(source.charAt(end)) ? '' : ' ';
  if (!FOLLOWS_CLOSELY.test(text))
    return replace(token, (isSpace(source[start - 1]) ? '' : ' ') + text + after);
  return replace({ start: skipBlanksBack(source, start), end }, text + after);
}

/** Takes its line too, if it is alone there. */
export function removeToken({ source, start, end }: Node): Edit {
  const [left, right] = [skipBlanksBack(source, start), skipBlanks(source, end)];
  const startsLine = left === 0 || source[left - 1] === '\n';
  const lineBreak = /^\r?\n|^$/.exec(source.slice(right, right + 2))?.[0];
  if (lineBreak !== undefined)
    return remove({ start: left, end: right + (startsLine ? lineBreak.length : 0) });
  if (startsLine || isBlank(source[start - 1])) {
    return FOLLOWS_CLOSELY.test(source[right]) && !startsLine
      ? remove({ start: left, end })
      : remove({ start, end: right });
  }
  const joinsWords = /\w/.test(source[start - 1]) && /\w/.test(source[end]);
  return replace({ start, end }, joinsWords ? ' ' : '');
}
