// When a section's braces do not pair up, indentation tells which one is missing, and where.

import { Lines } from '../lines.js';
import type { Node } from '../nodes.js';
import type { Tree } from '../tree.js';
import { damagedSections, isOnLaterLine, isString, tokensOf } from './damage.js';
import { diagnostic, span } from './diagnostic.js';
import type { Repair } from './repair.js';

interface Opener {
  index: number;
  /** Of the line where the brace's statement starts. */
  indent: number;
  /** How many `(` and `[` were open. */
  brackets: number;
}

class BraceMatcher {
  readonly repairs: Repair[] = [];
  readonly #open: Opener[] = [];
  /** Opening braces minus closing ones, counting the repairs. */
  #surplus: number;

  constructor(
    readonly tokens: Node[],
    readonly lines: Lines,
  ) {
    const count = (brace: string): number => tokens.filter(({ type }) => type === brace).length;
    this.#surplus = count('{') - count('}');
  }

  run(): void {
    let indent = 0;
    let brackets = 0;
    for (let index = 0; index < this.tokens.length && this.#surplus !== 0; index++) {
      const { type } = this.tokens[index];
      if (index === 0 || this.#endsStatement(index - 1)) indent = this.#indentAt(index);
      while (this.#surplus > 0 && this.#leavesBraces(index, brackets)) this.#closeBefore(index);
      if (type === '(' || type === '[') brackets++;
      if (type === ')' || type === ']') brackets--;
      if (type === '{') this.#open.push({ index, indent, brackets });
      if (type === '}' && !(this.#surplus < 0 && this.#explainCloser(index))) this.#open.pop();
    }
    while (this.#surplus > 0) this.#closeBefore(this.tokens.length);
  }

  #lineAt(index: number): number {
    return this.lines.lineAt(this.tokens[index].start);
  }

  #indentAt(index: number): number {
    return this.lines.indentOf(this.#lineAt(index));
  }

  #startsLine(index: number): boolean {
    return index === 0 || isOnLaterLine(this.lines, this.tokens[index - 1], this.tokens[index]);
  }

  #endsStatement(index: number): boolean {
    const token = this.tokens[index];
    return [';', '{', '}'].includes(token.type) || (isString(token) && token.hasError);
  }

  #isStruct({ index }: Opener): boolean {
    return ['.', ';', ')', ','].includes(this.tokens.at(index + 1)?.type ?? '');
  }

  #leavesBraces(index: number, brackets: number): boolean {
    const opener = this.#open.at(-1);
    if (!opener) return false;
    const { type } = this.tokens[index];
    const endsExpression = type === ';' || type === ')' || type === ']';
    if (endsExpression && brackets === opener.brackets && this.#isStruct(opener)) return true;
    // A `}` lines up with its statement, and a space is left before an `else` that lost its `}`.
    const slack = type === '}' ? -1 : type === 'else' ? 1 : 0;
    return this.#startsLine(index) && this.#indentAt(index) <= opener.indent + slack;
  }

  #closeBefore(index: number): void {
    const { lines } = this;
    const opener = this.#open.pop();
    this.#surplus--;
    if (!opener) return;
    const last = this.tokens[index - 1];
    const [openLine, lastLine] = [this.#lineAt(opener.index), lines.lineAt(last.end - 1)];
    const isBody = opener.index + 1 === index || this.#startsLine(opener.index + 1);
    const endsLine = index === this.tokens.length || this.#startsLine(index);
    const needsOwnLine = isBody && endsLine;
    const nextLine = lastLine + 1;
    const offset = needsOwnLine
      ? lines.startOf(nextLine) + Math.min(opener.indent, lines.indentOf(nextLine))
      : last.end;
    const place = needsOwnLine
      ? `by the indentation, it belongs after line ${lastLine}`
      : 'it belongs here';
    const message = `Missing \`}\` for the \`{\` on line ${openLine}: ${place}`;
    // An unclosed string would take in a brace on its own line.
    const start = isString(last) && last.hasError && needsOwnLine ? offset : last.end;
    this.repairs.push({
      ...span(Math.max(start, this.repairs.at(-1)?.end ?? 0)),
      text: '}',
      diagnostic: diagnostic('missing-bracket', span(offset), message),
    });
  }

  /** The last token of the line that a `}` lines up with, if that line stops short of its `{`. */
  #findHeader(closer: number): Node | undefined {
    const indent = this.#indentAt(closer);
    const floor = Math.max(
      this.repairs.at(-1)?.end ?? 0,
      this.tokens[this.#open.at(-1)?.index ?? 0].start,
    );
    for (let index = closer - 1; index >= 0 && this.tokens[index].start >= floor; index--) {
      if (this.#indentAt(index) > indent) continue;
      const isHeader = this.#indentAt(index) === indent && !this.#endsStatement(index);
      return isHeader ? this.tokens[index] : undefined;
    }
    return undefined;
  }

  /** Reports a `}` that closes nothing. Returns false for one that does. */
  #explainCloser(index: number): boolean {
    const token = this.tokens[index];
    const opener = this.#open.at(-1);
    const startsLine = this.#startsLine(index);
    if (opener && (this.#isStruct(opener) || this.#lineAt(opener.index) === this.#lineAt(index))) {
      return false;
    }
    const isInPlace = startsLine
      ? this.#indentAt(index) <= this.#indentAt(opener?.index ?? index)
      : this.tokens[index - 1].type === '}' && this.#startsLine(index - 1);
    if (opener && isInPlace) return false;
    this.#surplus++;
    // Inside a line, the search for a cure finds a missing `{` better.
    if (!startsLine) return true;
    const header = this.#findHeader(index);
    if (header) {
      const message = `Missing \`{\` for the \`}\` on line ${this.#lineAt(index)}`;
      const range = span(header.end);
      this.repairs.push({
        ...range,
        text: '{',
        diagnostic: diagnostic('missing-bracket', range, message),
      });
    } else {
      const unmatched = diagnostic('unmatched-bracket', token, 'This `}` closes nothing');
      this.repairs.push({ start: token.start, end: token.end, text: ' ', diagnostic: unmatched });
    }
    return true;
  }
}

/** A brace that is the text of an unclosed string is not missing. */
function hidesBrace(token: Node): boolean {
  return (
    token.type === 'string_literal' && token.fields.close.isMissing && /[{}]\s*$/.test(token.text)
  );
}

export function findUnpairedBraces(tree: Tree): Repair[] {
  let lines: Lines | undefined;
  return [...damagedSections(tree)].flatMap((section) => {
    const tokens = tokensOf(section);
    if (tokens.some(hidesBrace)) return [];
    const matcher = new BraceMatcher(tokens, (lines ??= new Lines(tree.text)));
    matcher.run();
    return matcher.repairs;
  });
}
