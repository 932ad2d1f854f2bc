// Where a line of code stands, by "How lines are indented" in docs/editors.md.

import { OPENER_OF } from './landmarks.js';
import { lineAt, type Line } from './line.js';
import type { Token, Tokens } from './tokens.js';

const OPENERS = new Set(OPENER_OF.values());

// What stands before the start of each, apart from the end of a statement.
const STATEMENT = new Set(['{']);
const ITEM = new Set([...OPENERS, ',']);
const HEADER = new Set([...ITEM, 'fn']);

export class CodeIndenter {
  readonly #text: string;

  constructor(
    readonly tokens: Tokens,
    readonly unit: string,
  ) {
    this.#text = tokens.landmarks.tree.text;
  }

  indentationOf(line: Line): string {
    const { tokens } = this;
    const first = { text: this.#text.charAt(line.textStart), start: line.textStart };
    const previous = tokens.before(line.start);
    if (!previous) return '';
    if (OPENER_OF.has(first.text)) {
      const opener = tokens.openerOf(first);
      if (!opener) return line.blanks;
      if (!this.#awaitsItem(opener, previous)) return this.#baseOf(opener);
    }
    if (tokens.endsStatement(previous, first.start)) return this.#ofStatement(previous);
    if (ITEM.has(previous.text)) return this.#ofItem(previous);
    const opensBody = first.text === '{' && previous.text !== '=' && !tokens.isOfStruct(first);
    return opensBody ? this.#ofHeader(first) : this.#ofContinuation(previous);
  }

  /** After `F(a,⏎` with auto-closed brackets, the `)` is where the next item will be typed. */
  #awaitsItem(opener: Token, previous: Token): boolean {
    if (this.tokens.endsLine(opener)) return false;
    return opener.text !== '{' || previous.text === ',' || this.#text[opener.start + 1] === '.';
  }

  #blanksBefore({ start }: Token): string {
    return lineAt(this.#text, start).blanks;
  }

  /** Tabs are kept, so that it lines up at any tab width. */
  #under({ start }: Token): string {
    return this.#text.slice(lineAt(this.#text, start).start, start).replace(/[^\t]/gu, ' ');
  }

  /** That of the line where the statement or lambda that owns a `{` starts. */
  #ofHeader(brace: Token): string {
    const { first, boundary } = this.tokens.phraseEndingIn(brace, HEADER);
    return this.#blanksBefore(boundary?.text === 'fn' ? boundary : first);
  }

  /** Where a bracket's closer stands, and what its contents are indented from. */
  #baseOf(opener: Token): string {
    const hasHeader = opener.text === '{' && !this.tokens.startsLine(opener);
    return hasHeader ? this.#ofHeader(opener) : this.#blanksBefore(opener);
  }

  /** Under the last statement that starts a line, so a slip further up does not move it. */
  #ofStatement(endOfPrevious: Token): string {
    for (let last = endOfPrevious; ;) {
      const { first, boundary } = this.tokens.phraseEndingIn(last, STATEMENT);
      if (!boundary || this.tokens.startsLine(first)) return this.#blanksBefore(first);
      if (boundary.text === '{') return this.#baseOf(boundary) + this.unit;
      last = boundary;
    }
  }

  /** Under the last item that starts a line, or else under the first. */
  #ofItem(openerOrComma: Token): string {
    if (openerOrComma.text !== ',') {
      return this.#baseOf(openerOrComma) + this.unit.repeat(openerOrComma.text === '{' ? 1 : 2);
    }
    for (let comma = openerOrComma; ;) {
      const { first, boundary } = this.tokens.phraseEndingIn(comma, ITEM);
      if (boundary?.text !== ',' || this.tokens.startsLine(first)) return this.#under(first);
      comma = boundary;
    }
  }

  #ofContinuation(previous: Token): string {
    const { first, boundary } = this.tokens.phraseEndingIn(previous, ITEM);
    const isInParentheses = boundary?.text === '(' || boundary?.text === '[';
    return isInParentheses ? this.#under(first) : this.#blanksBefore(first) + this.unit.repeat(2);
  }
}
