// The protocol's positions. Unlike the API's, they count from 0, take a bare CR as a line end, and
// count characters in the encoding that the client chose.

import type * as Protocol from 'vscode-languageserver';
import type { Edit, Range } from '../api.js';

export const ENCODINGS = ['utf-16', 'utf-8', 'utf-32'] as const;
export type Encoding = (typeof ENCODINGS)[number];

const [LF, CR] = [0x0a, 0x0d];

function isPair(text: string, offset: number): boolean {
  return (text.codePointAt(offset) ?? 0) > 0xffff;
}

/** The first half of a surrogate pair stands for the whole character. */
function widthAt(text: string, offset: number, encoding: Encoding): number {
  if (isPair(text, offset - 1)) return 0;
  if (encoding === 'utf-32') return 1;
  const code = text.codePointAt(offset) ?? 0;
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/** The offsets from `first` to `last` that follow a line break. */
function lineStartsIn(text: string, first: number, last: number): number[] {
  const starts: number[] = [];
  for (let offset = first; offset <= last; offset++) {
    const before = text.charCodeAt(offset - 1);
    if (before === LF || (before === CR && text.charCodeAt(offset) !== LF)) starts.push(offset);
  }
  return starts;
}

/** One version of a text. */
export class Positions {
  readonly #starts: number[];
  /** The last place that was counted to, so that many positions on one line take linear time. */
  #counted = { line: 0, offset: 0, character: 0 };

  constructor(
    readonly text: string,
    readonly encoding: Encoding,
    starts = [0].concat(lineStartsIn(text, 1, text.length)),
  ) {
    this.#starts = starts;
  }

  withEdit({ start, end, text: inserted }: Edit): Positions {
    const text = this.text.slice(0, start) + inserted + this.text.slice(end);
    const shift = text.length - this.text.length;
    // Both edges are read again, as an edit can join a CR to an LF.
    const starts = this.#starts.slice(0, this.lineAt(start - 1) + 1).concat(
      lineStartsIn(text, Math.max(1, start), end + shift),
      this.#starts.slice(this.lineAt(end) + 1).map((offset) => offset + shift),
    );
    return new Positions(text, this.encoding, starts);
  }

  lineAt(offset: number): number {
    let line = 0;
    for (let last = this.#starts.length - 1; line < last;) {
      const middle = (line + last + 1) >>> 1;
      if (this.#starts[middle] <= offset) line = middle;
      else last = middle - 1;
    }
    return line;
  }

  startOf(line: number): number {
    return this.#starts.at(line) ?? this.text.length;
  }

  /** Before the line's break. */
  endOf(line: number): number {
    const next = this.#starts.at(line + 1);
    if (next === undefined) return this.text.length;
    return next - (next > 1 && this.text.startsWith('\r\n', next - 2) ? 2 : 1);
  }

  /** A position past the end of its line, or of the text, means that end. */
  offsetAt({ line, character }: Protocol.Position): number {
    const { text, encoding } = this;
    const end = this.endOf(line);
    let offset = this.startOf(line);
    if (encoding === 'utf-16') return Math.min(offset + character, end);
    for (let left = character; offset < end; offset++) {
      left -= widthAt(text, offset, encoding);
      if (left < 0) break;
    }
    return offset;
  }

  offsetsOf(range: Protocol.Range): Range {
    const [start, end] = [this.offsetAt(range.start), this.offsetAt(range.end)];
    return { start: Math.min(start, end), end: Math.max(start, end) };
  }

  positionAt(offset: number): Protocol.Position {
    const line = this.lineAt(offset);
    return { line, character: this.characterAt(line, Math.min(offset, this.endOf(line))) };
  }

  characterAt(line: number, target: number): number {
    const { text, encoding } = this;
    const start = this.startOf(line);
    if (encoding === 'utf-16') return target - start;
    let { offset, character } =
      this.#counted.line === line ? this.#counted : { offset: start, character: 0 };
    while (offset < target) character += widthAt(text, offset++, encoding);
    while (offset > target) character -= widthAt(text, --offset, encoding);
    this.#counted = { line, offset, character };
    return character;
  }

  rangeOf({ start, end }: Range): Protocol.Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  textEditOf({ start, end, text }: Edit): Protocol.TextEdit {
    // No position lies inside a CRLF, so an edge there moves outward, and the text makes up for it.
    const [lead, trail] = [start, end].map((edge) =>
      this.text[edge - 1] === '\r' && this.text[edge] === '\n' ? 1 : 0,
    );
    return {
      range: this.rangeOf({ start: start - lead, end: end + trail }),
      newText: '\r'.repeat(lead) + text + '\n'.repeat(trail),
    };
  }
}
