// Cuts damaged code into phrases: what the writer meant as one declaration or statement each.

import type { Lines } from '../lines.js';
import type { Node } from '../nodes.js';
import { tokensOf } from './damage.js';

export interface Phrase {
  /** A string, and a body that has both its braces, count as one token. */
  tokens: Node[];
  /** The body or file that holds the phrase. */
  scope: Node | undefined;
}

export function isBody(node: Node): boolean {
  return node.type === 'block' || node.type === 'declaration_list' || node.type === 'case_list';
}

const CONTINUATIONS = new Set([
  ')',
  ']',
  '}',
  '{',
  'block',
  'declaration_list',
  'else',
  'then',
  ',',
]);

class PhraseCutter {
  readonly phrases: Phrase[] = [];
  #tokens: Node[] = [];
  #isDamaged = false;
  #squareBrackets = 0;
  /** For each loose `{`, whether it opens a body that the parser lost. */
  readonly #braces: boolean[] = [];

  constructor(
    readonly lines: Lines,
    readonly scope: Node | undefined,
  ) {}

  add(token: Node, next: Node | undefined, isDamaged: boolean): void {
    if (token.type === '}' && this.#braces.pop()) return this.cut();
    this.#tokens.push(token);
    this.#isDamaged ||= isDamaged;
    if (token.type === '[') this.#squareBrackets++;
    if (token.type === ']') this.#squareBrackets--;
    if (token.type === '{') this.#braces.push(this.#opensLostBody(token, next));
    if (!next || this.#endsPhrase(token, next)) this.cut();
  }

  cut(): void {
    if (this.#isDamaged) {
      const isInLostBody = this.#braces
        .slice(0, this.#tokens.at(-1)?.type === '{' ? -1 : undefined)
        .at(-1);
      this.phrases.push({ tokens: this.#tokens, scope: isInLostBody ? undefined : this.scope });
    }
    this.#tokens = [];
    this.#isDamaged = false;
    this.#squareBrackets = 0;
  }

  #isOnLaterLine(token: Node, next: Node): boolean {
    return this.lines.lineAt(next.start) > this.lines.lineAt(token.end - 1);
  }

  #opensLostBody(brace: Node, next: Node | undefined): boolean {
    const isChoice = this.#tokens.slice(0, 4).some(({ type }) => type === 'choice');
    return !isChoice && !!next && next.type !== '.' && this.#isOnLaterLine(brace, next);
  }

  #endsPhrase(token: Node, next: Node): boolean {
    if (token.type === '{' && this.#braces.at(-1)) return true;
    if (!this.#isOnLaterLine(token, next)) return false;
    if (token.type === ';' && this.#squareBrackets <= 0) return true;
    const indentAt = ({ start }: Node): number => this.lines.indentOf(this.lines.lineAt(start));
    return !CONTINUATIONS.has(next.type) && indentAt(next) <= indentAt(this.#tokens[0]);
  }
}

/** The phrases that touch a damaged node, in the section and in every damaged body below it. */
export function damagedPhrases(section: Node[], lines: Lines): Phrase[] {
  const phrases: Phrase[][] = [];
  const scopes: (readonly Node[])[] = [section];
  for (let nodes; (nodes = scopes.pop());) {
    const cutter = new PhraseCutter(lines, nodes.at(0)?.parent);
    const tokens = nodes.flatMap((node) =>
      tokensOf([node], isBody).map((token) => ({ token, isDamaged: node.hasError })),
    );
    tokens.forEach(({ token, isDamaged }, index) => {
      cutter.add(token, tokens.at(index + 1)?.token, isDamaged);
      if (isBody(token) && token.hasError) scopes.push(token.children.slice(1, -1));
    });
    phrases.push(cutter.phrases);
  }
  return phrases.flat();
}
