// Edits that take a token out, and leave no stray blanks behind.

import type { Edit } from '../../text/edits.js';
import { remove } from '../../text/fix.js';
import { skipBlanks, skipBlanksBack } from '../../text/lines.js';
import type { Node } from '../../tree/nodes.js';

/** For a word that leads up to something: the `generic` of `generic T: type`. */
export function dropWord({ source, start, end }: Node): Edit {
  return remove({ start, end: skipBlanks(source, end) });
}

/** For a token that follows something. If it has a line to itself, the line goes too. */
export function dropTail(token: Node): Edit {
  const { source, end } = token;
  const start = skipBlanksBack(source, token.start);
  if (source[start - 1] !== '\n') return remove({ start, end });
  const after = skipBlanks(source, end);
  const lineEnd = /^\r?\n/.exec(source.slice(after, after + 2));
  return lineEnd ? remove({ start, end: after + lineEnd[0].length }) : dropWord(token);
}
