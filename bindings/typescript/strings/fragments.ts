// Takes a healthy literal apart, so that spelling.ts can write it another way.

import type { Node } from '../tree/nodes.js';
import { readContent, type Collector } from './content.js';
import { runLength, type StringLiteral } from './delimiters.js';
import type { Dialect } from './dialect.js';
import type { Draft, Fragment } from './spelling.js';
import type { Piece } from './value.js';

/** The escapes that only the delimiters force. Any other was a choice, and keeps its spelling. */
const FORCED = /^["'\\]$/;

class Fragments {
  readonly list: Fragment[] = [];

  addText(text: string): void {
    const last = this.list.at(-1);
    if (typeof last === 'string') this.list[this.list.length - 1] = last + text;
    else if (text) this.list.push(text);
  }

  /** For an escape or an interpolation. */
  addMarked({ source, start, end }: Node): void {
    const escape = source.slice(start + 1 + runLength(source, start + 1, '#'), end);
    if (FORCED.test(escape)) this.addText(escape);
    else this.list.push({ escape });
  }
}

class ValueFragments extends Fragments implements Collector {
  add(piece: Piece, escape?: Node): void {
    if (escape && !escape.text.endsWith('n')) this.addMarked(escape);
    else this.addText(String(piece));
  }

  interpolate(node: Node): void {
    this.addMarked(node);
  }
}

/** The value, in which a line break and `\n` are alike. The margin and escaped line breaks are gone. */
export function valueFragments(literal: StringLiteral, dialect: Dialect): Fragment[] {
  const value = new ValueFragments();
  readContent(literal, dialect, value);
  if (dialect === 'swift') return value.list;
  // Carbon takes no digit after `\0`, and an escaped line break may have kept the two apart.
  return value.list.map((fragment, index) => {
    const next = value.list.at(index + 1);
    const isNul = typeof fragment !== 'string' && fragment.escape === '0';
    return isNul && typeof next === 'string' && /^\d/.test(next) ? { escape: 'x00' } : fragment;
  });
}

/** The literal as it is laid out. */
export function draftOf(literal: StringLiteral): Draft {
  const { source } = literal;
  const { open, content, close } = literal.fields;
  const fragments = new Fragments();
  let offset = content?.start ?? close.start;
  const openingLine = source.slice(open.end, offset);
  for (const child of content?.children ?? []) {
    if (child.type === 'indentation') continue;
    fragments.addText(source.slice(offset, child.start));
    fragments.addMarked(child);
    offset = child.end;
  }
  fragments.addText(source.slice(offset, close.start));
  return { quotes: open.text.replaceAll('#', ''), openingLine, content: fragments.list };
}
