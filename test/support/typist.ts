// Types a program into a document as a plain editor would, with `indentation` as its only guide.

import type { Carbon, Document } from '../../bindings/typescript/node.js';

/** Replaces the blanks of the line at `offset`, and returns the new ones. */
function reindent(document: Document, offset: number): string {
  const start = document.text.lastIndexOf('\n', offset - 1) + 1;
  const end = start + document.text.slice(start).search(/[^ \t]|$/);
  const text = document.indentation(offset) ?? document.text.slice(start, end);
  document.edit({ start, end, text });
  return text;
}

// Not the grammar's tokens, so that a fault of the parser cannot hide in the keys.
const PROSE = /\/\/.*|(#*)('''|""").*\n[^]*?\2\1|(#+)".*?"\3|(["'])(?:\\.|.)*?\4/g;
const CLOSER_OF = { '(': ')', '[': ']', '{': '}' };

/** For each offset in a block string's text, the width of its margin. */
function marginsOf(program: string): (offset: number) => number | undefined {
  const blocks = [...program.matchAll(PROSE)].filter((match) => match[2]);
  return (offset) =>
    blocks
      .find(({ 0: text, index }) => index < offset && offset < index + text.length)?.[0]
      .split('\n')
      .at(-1)
      ?.search(/\S/);
}

export interface Miss {
  line: number;
  expected: string;
  typed: string;
}

/**
 * Types each line without its indentation, and lists those that end up elsewhere. Such a line is put
 * right, as a person would, so one miss does not count again in the lines below it. With `autoClose`,
 * the closers of the open brackets follow the cursor: on a line of their own if the opener ends one.
 */
export function missesInTyping(carbon: Carbon, program: string, autoClose: boolean): Miss[] {
  const code = program.replace(PROSE, (prose) => prose.replace(/[^\n]/g, '"'));
  const marginAt = marginsOf(program);
  const document = carbon.parse('');
  const misses: Miss[] = [];
  const closers: string[] = [];
  const retype = (start: number, text: string): void => {
    const ahead = autoClose ? closers.toReversed().join('') : '';
    document.edit({ start, end: document.text.length, text: text + ahead });
  };

  let start = 0;
  for (const [index, expected] of program.split('\n').entries()) {
    const margin = marginAt(start);
    const keys = margin === undefined ? expected.trimStart() : expected.slice(margin);
    const blanks = start === 0 ? '' : reindent(document, start);
    const brackets = code.slice(start, start + expected.length);
    for (const { 0: bracket, index: column } of brackets.matchAll(/[()[\]{}]/g)) {
      const ownLine = column === expected.length - 1 ? `\n${expected.match(/^\s*/)?.[0]}` : '';
      if (bracket in CLOSER_OF) closers.push(ownLine + CLOSER_OF[bracket]);
      else closers.pop();
    }
    let typed = blanks + keys;
    if (margin === undefined && /^[)\]{}]/.test(keys)) {
      retype(start, typed);
      typed = reindent(document, start + blanks.length + 1) + keys;
    }
    if (keys && typed !== expected) misses.push({ line: index + 1, expected, typed });
    retype(start, `${expected}\n`);
    start += expected.length + 1;
  }
  document.free();
  return misses;
}
