// Edits that several rewrites share.

import type { Edit } from '../../../text/edits.js';
import { replace } from '../../../text/fix.js';
import { moved } from '../../../text/range.js';
import type { Node } from '../../../tree/nodes.js';

/** Replaces a stretch that holds no literal with `text`, followed by the comments that were in it. */
export function erase({ source }: Node, start: number, end: number, text = ''): Edit {
  const comments = source.slice(start, end).match(/\/\/.*\s*/g) ?? [];
  return {
    start,
    end,
    text: comments.length > 0 ? `${text.trimEnd()} ${comments.join('')}` : text,
  };
}

/** Removes a token and the space before it. */
export function dropLastWord(token: Node): Edit {
  return erase(token, tokenBefore(token)?.end ?? token.start, token.end);
}

/** Puts a word where a symbol may have touched the word before, as in `x as[i32; 2]`. */
export function replaceWithWord(node: Node, word: string): Edit {
  return replace(node, /\w/.test(node.source.charAt(node.start - 1)) ? ` ${word}` : word);
}

export function tokenBefore(node: Node): Node | undefined {
  let before = node.previousSibling;
  while (before?.type === 'comment') before = before.previousSibling;
  return before;
}

export function tokenAfter(node: Node): Node | undefined {
  let after = node.nextSibling;
  while (after?.type === 'comment') after = after.nextSibling;
  return after;
}

/** A fact moves with its declaration, so it holds its edits as offsets from its own start. */
export function shifted(edits: readonly Edit[], by: number): Edit[] {
  return edits.map((edit) => moved(edit, by));
}
