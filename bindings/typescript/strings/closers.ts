// Where the closer of an unclosed literal most likely belongs.

import { insert, replace, unsafeFix, type Fix } from '../text/fix.js';
import { lineBreakNear, skipBlanks } from '../text/lines.js';
import { walk, type Node } from '../tree/nodes.js';

type StringLiteral = Node<'string_literal' | 'block_string_literal'>;

const CLOSE_STRING = 'Close the string';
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

/** The first closing bracket that `text` does not open. */
function firstUnopened(text: string): number | undefined {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '\\' && text[index + 1] !== '(') index++;
    else if (CLOSERS[text[index]]) depth++;
    else if (')]}'.includes(text[index]) && depth-- === 0) return index;
  }
  return undefined;
}

/** In `F("a (b));` the text keeps the brackets that it opens, and the closer goes before `);`. */
function endOfText(text: string): number {
  const end = text.trimEnd().length;
  if (!/[;,{]$|; ?\}$/.test(text.slice(Math.max(0, end - 3), end))) return text.length;
  const bracket = firstUnopened(text);
  return bracket === undefined
    ? text.slice(0, end - 1).trimEnd().length
    : text.slice(0, bracket).replace(/;? ?$/, '').length;
}

/** Only Swift's grammar puts a literal straight into a file or a pair of brackets. */
export function isAmongSwiftTokens({ parent }: Node): boolean {
  return /^(source_file|parentheses|square_brackets|braces)$/.test(parent?.type ?? '');
}

/** Whether the brackets around `literal` may end on its line, with `bracket`. */
function mayEndGroup({ parent, source, start }: Node, bracket: string): boolean {
  if (!parent?.parent || CLOSERS[source[parent.start]] !== bracket) return false;
  const opensOnThisLine = parent.start > source.lastIndexOf('\n', start);
  return opensOnThisLine || parent.children.at(-1)?.type !== bracket;
}

/** The labelled arguments in `f("a, to: b.c, in: 1)`. Text such as `, y: \(y)` is none. */
const LAST_ARGUMENTS = /(?:, [a-z]\w*: [\w.$]+){1,8}$/;

/** With no `;` to go by, the closer goes before the code in `f("a)`, `["a, // b` or `if a == "b {`. */
function endOfSwiftText(literal: Node, line: string): number {
  const text = line.split(' // ', 1)[0].trimEnd();
  const bracket = firstUnopened(text);
  if (bracket !== undefined && mayEndGroup(literal, text[bracket])) {
    const inside = text.slice(0, bracket);
    if (text[bracket] === '}') return inside.trimEnd().length;
    return LAST_ARGUMENTS.exec(inside)?.index ?? bracket;
  }
  const isListed = /^(parentheses|square_brackets)$/.test(literal.parent?.type ?? '');
  const isCase = literal.previousSibling?.text === 'case';
  const code = isListed ? /,$| \+$/ : isCase ? /:(?= |$)/ : /(?: else)? \{$| \+$/;
  return code.exec(text)?.index ?? text.length;
}

function closeSwiftLine(literal: StringLiteral, closer: string): Fix | undefined {
  const { source, start, end, fields } = literal;
  const text = source.slice(fields.open.end, end);
  const textEnd = fields.open.end + endOfSwiftText(literal, text);
  // In `print(ahoy", 1)` and `print(ahoy ")` it is the opener that is lost.
  const isGlued = /[^\s([{,:=+]/.test(source.charAt(start - 1));
  if (isGlued || textEnd === fields.open.end) return undefined;
  // A word processor leaves `"ahoy”`.
  const isCurly = source[textEnd - 1] === '”' && !text.includes('“');
  const place = { start: textEnd - Number(isCurly), end: textEnd };
  return unsafeFix(CLOSE_STRING, replace(place, closer));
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

export function closeLiteral(literal: StringLiteral, hashes: number): Fix | undefined {
  const { open } = literal.fields;
  const closer = open.text.slice(hashes) + '#'.repeat(hashes);
  if (literal.type === 'block_string_literal') return closeBlock(literal, closer);
  if (isAmongSwiftTokens(literal)) return closeSwiftLine(literal, closer);
  const text = literal.source.slice(open.end, literal.end);
  const length = endOfText(text);
  const rest = length === text.length ? restOfStatement(literal) : '';
  return unsafeFix(CLOSE_STRING, insert(open.end + length, closer + rest));
}
