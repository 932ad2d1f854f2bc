export interface Position {
  /** From 1. Only LF starts a line. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
}

/** Converts between offsets and positions. */
export class Lines {
  readonly #starts = [0];

  constructor(readonly text: string) {
    for (let end = -1; (end = text.indexOf('\n', end + 1)) >= 0;) this.#starts.push(end + 1);
  }

  lineAt(offset: number): number {
    let line = 1;
    for (let last = this.#starts.length; line < last;) {
      const middle = (line + last) >>> 1;
      if (this.#starts[middle] <= offset) line = middle + 1;
      else last = middle;
    }
    return line;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: offset - this.startOf(line) + 1 };
  }

  startOf(line: number): number {
    return this.#starts.at(line - 1) ?? this.text.length;
  }

  /** Before the line's LF or CRLF. */
  endOf(line: number): number {
    if (line >= this.#starts.length) return this.text.length;
    const lineFeed = this.#starts[line] - 1;
    return this.text[lineFeed - 1] === '\r' ? lineFeed - 1 : lineFeed;
  }

  indentOf(line: number): number {
    return skipBlanks(this.text, this.startOf(line)) - this.startOf(line);
  }
}

export function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

/** Line breaks count too, and so does the edge of the text. */
export function isSpace(character: string | undefined): boolean {
  return character === undefined || character <= ' ';
}

export function skipBlanks(text: string, offset: number): number {
  while (isBlank(text[offset])) offset++;
  return offset;
}

export function skipBlanksBack(text: string, offset: number): number {
  while (isBlank(text[offset - 1])) offset--;
  return offset;
}

/** The line break that ends the line at `offset`, or else the one before it. */
export function lineBreakNear(text: string, offset: number): string {
  const next = text.indexOf('\n', offset);
  return text[(next < 0 ? text.lastIndexOf('\n') : next) - 1] === '\r' ? '\r\n' : '\n';
}

/** Such a file may still end in one LF, which some tools add. */
export function hasBareReturnLineEnds(text: string): boolean {
  return /\r(?!\n)/.test(text) && !/\n./s.test(text);
}
