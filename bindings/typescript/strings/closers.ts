// Where the closer of an unclosed literal most likely belongs.

import { insert, replace, unsafeFix, type Fix } from '../text/fix.js';
import { lineBreakNear, skipBlanks } from '../text/lines.js';
import { walk, type Node } from '../tree/nodes.js';

type StringLiteral = Node<'string_literal' | 'block_string_literal'>;

const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

/** What the statement needs after the literal, if the parser found that it ends there. */
function restOfStatement(literal: Node): string {
  let top = literal;
  while (top.parent && top.parent.end === literal.end && !top.is('statement')) {
    if (top.is('declaration') || top.type === 'ERROR') break;
    top = top.parent;
  }
  const isCut = top.type === 'ERROR' || top.is('statement') || top.is('declaration');
  if (!isCut || top.end !== literal.end) return '';
  const open: string[] = [];
  walk(top, ({ type, start }) => {
    if (start >= literal.start) return false;
    const closer = CLOSERS[type];
    if (closer) open.push(closer);
    else if (type === open.at(-1)) open.pop();
    return true;
  });
  return `${open.reverse().join('')};`;
}

/** In `F("a (b));` the text keeps the brackets that it opens, and the closer goes before `);`. */
function endOfText(text: string): number {
  const end = text.trimEnd().length;
  if (!/[;,{]$|; ?\}$/.test(text.slice(Math.max(0, end - 3), end))) return text.length;
  let depth = 0;
  for (let index = 0; index < end; index++) {
    if (text[index] === '\\') index++;
    else if (CLOSERS[text[index]] && index < end - 1) depth++;
    else if (')]}'.includes(text[index]) && depth-- === 0)
      return text.slice(0, index).replace(/;? ?$/, '').length;
  }
  return text.slice(0, end - 1).trimEnd().length;
}

/** The least indentation of the lines of `text` that are not blank. */
export function marginOf(text: string): string | undefined {
  let margin: string | undefined;
  for (const [indent] of text.matchAll(/^[ \t]*(?=[^ \t\r\n])/gm)) {
    if (margin === undefined || indent.length < margin.length) margin = indent;
  }
  return margin;
}

function closeBlock(block: StringLiteral, closer: string): Fix {
  const { source, start, end, text } = block;
  const title = 'Close the block string';
  const lastLine = start + text.lastIndexOf('\n') + 1;
  const damaged = { start: skipBlanks(source, lastLine), end };
  if (lastLine > start && /^['"#]+$/.test(source.slice(damaged.start, end))) {
    return unsafeFix(title, replace(damaged, closer));
  }
  const content = block.fields.content?.text ?? '';
  const line = (marginOf(content) ?? marginOf(source.slice(end, end + 200)) ?? '') + closer;
  const [rest, lineBreak] = [restOfStatement(block), lineBreakNear(source, start)];
  const isAtLineStart = lastLine === end;
  return unsafeFix(
    title,
    insert(end, isAtLineStart ? line + rest + lineBreak : lineBreak + line + rest),
  );
}

export function closeLiteral(literal: StringLiteral, hashes: number): Fix {
  const { open } = literal.fields;
  const closer = open.text.slice(hashes) + '#'.repeat(hashes);
  if (literal.type === 'block_string_literal') return closeBlock(literal, closer);
  const text = literal.source.slice(open.end, literal.end);
  const length = endOfText(text);
  const rest = length === text.length ? restOfStatement(literal) : '';
  return unsafeFix('Close the string', insert(open.end + length, closer + rest));
}
