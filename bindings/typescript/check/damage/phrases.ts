// Cuts damaged code into phrases: what the writer meant as one declaration or statement each.
// It goes by tokens and lines, as the tree may have paired the braces wrongly.

import { isString } from '../../strings/delimiters.js';
import { span } from '../../text/range.js';
import type { Lines } from '../../text/lines.js';
import { TreeNode, typed, walk, type Node } from '../../tree/nodes.js';
import { isBody, isOnLaterLine, tokensOf } from './sections.js';

export type Scope = 'declarations' | 'cases' | undefined;

export interface Phrase {
  /** A string or a body counts as one token. */
  tokens: Node[];
  /** The `{` tokens that stand for a whole body. */
  bodies: Set<Node>;
  /** Set if the body around it may hold only declarations, or only cases. */
  scope: Scope;
  isDamaged: boolean;
}

/** A body whose items are phrases of their own. */
function holdsPhrases(node: Node): boolean {
  return isBody(node) && node.type !== 'alternative_list' && node.source[node.start] === '{';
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

function scopeAfter(header: Node[]): Scope {
  const words = header.slice(0, 4).map(({ text }) => text);
  if (words[0] === 'match') return 'cases';
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  return has(/^(class|interface|constraint|impl|match_first)$/) && !has(/^(fn|destructor)$/)
    ? 'declarations'
    : undefined;
}

class PhraseCutter {
  readonly damaged: Phrase[] = [];
  #phrase: Phrase;
  /** How many `{` of the phrase are open, without opening a body. */
  #braces = 0;
  #squareBrackets = 0;
  /** The phrases that go on after their body. */
  readonly #suspended: { phrase: Phrase; braces: number }[] = [];

  constructor(
    readonly lines: Lines,
    private extraClosers: number,
    scope: Scope,
  ) {
    this.#phrase = this.#begin(scope);
  }

  add(token: Node, next: Node | undefined, isDamaged: boolean): void {
    if (token.type === '}' && this.#closesBody(token)) this.#resume();
    else this.#append(token, isDamaged);
    if (token.type === '{' && this.#opensBody(token, next)) this.#suspend(token);
    else if (!next || this.#endsPhrase(token, next)) this.#cut();
  }

  finish(): void {
    while (this.#suspended.length > 0) this.#resume();
    this.#cut();
  }

  #begin(scope: Scope): Phrase {
    return { tokens: [], bodies: new Set(), scope, isDamaged: scope !== undefined };
  }

  #append(token: Node, isDamaged: boolean): void {
    const shown = holdsPhrases(token) ? token.children[0] : token;
    this.#phrase.tokens.push(shown);
    this.#phrase.isDamaged ||= isDamaged;
    if (shown !== token) this.#phrase.bodies.add(shown);
    if (token.type === '[') this.#squareBrackets++;
    if (token.type === ']') this.#squareBrackets--;
    if (token.type === '{') this.#braces++;
    if (token.type === '}' && this.#braces > 0) this.#braces--;
  }

  #cut(): void {
    if (this.#phrase.isDamaged && this.#phrase.tokens.length > 0) this.damaged.push(this.#phrase);
    this.#phrase = this.#begin(this.#phrase.scope);
    this.#braces = this.#squareBrackets = 0;
  }

  #suspend(brace: Node): void {
    this.#phrase.bodies.add(brace);
    this.#suspended.push({ phrase: this.#phrase, braces: this.#braces - 1 });
    this.#phrase = this.#begin(scopeAfter(this.#phrase.tokens));
    this.#braces = this.#squareBrackets = 0;
  }

  #resume(): void {
    this.#cut();
    const outer = this.#suspended.pop();
    if (outer) [this.#phrase, this.#braces] = [outer.phrase, outer.braces];
  }

  #closesBody(brace: Node): boolean {
    if (this.#braces > 0 || this.#suspended.length === 0) return false;
    const previous = this.#phrase.tokens.at(-1);
    return !previous || isOnLaterLine(this.lines, previous, brace) || this.extraClosers-- <= 0;
  }

  #opensBody(brace: Node, next: Node | undefined): boolean {
    const isChoice = this.#phrase.tokens.slice(0, 4).some(({ type }) => type === 'choice');
    return !isChoice && !!next && next.type !== '.' && isOnLaterLine(this.lines, brace, next);
  }

  #endsPhrase(token: Node, next: Node): boolean {
    if (!isOnLaterLine(this.lines, token, next)) return false;
    if (token.type === ';' && this.#squareBrackets <= 0 && this.#braces === 0) return true;
    const endsBody = token.type === '}' || holdsPhrases(token);
    if (endsBody && this.#braces === 0 && (next.isNamed || next.type === 'forall')) return true;
    const indentAt = ({ start }: Node): number => this.lines.indentOf(this.lines.lineAt(start));
    return !CONTINUATIONS.has(next.type) && indentAt(next) <= indentAt(this.#phrase.tokens[0]);
  }
}

export function isItem(node: Node): boolean {
  return node.is('declaration') || node.is('statement') || node.parent?.type === 'case_list';
}

/** In recovery the parser may take characters into tokens that the tree does not show. */
function hiddenTokens(source: string, start: number, end: number): Node[] {
  return [...source.slice(start, end).matchAll(/\/\/.*|("[^"\n]*"|"|[^" \t\r\n]+)/g)]
    .filter(([, text]) => text)
    .map(({ 0: text, index }) =>
      typed(
        Object.assign(
          new TreeNode('ERROR', undefined, undefined, source),
          span(start + index, text.length),
        ),
      ),
    );
}

/** The phrases of a section, but for those that the parser read as a healthy item. */
export function damagedPhrases(section: Node[], lines: Lines): Phrase[] {
  const tokens: { token: Node; isDamaged: boolean }[] = [];
  let offset = section[0].start;
  let extraClosers = 0;
  const skipTo = (end: number): void => {
    for (const token of hiddenTokens(lines.text, offset, end))
      tokens.push({ token, isDamaged: true });
  };
  const visit = (node: Node): boolean => {
    if (node.hasError && node.children.length > 0 && !isString(node)) return true;
    const isDamaged = node.hasError || !isItem(node);
    for (const token of tokensOf([node], holdsPhrases)) {
      skipTo(token.start);
      tokens.push({ token, isDamaged });
      offset = token.end;
      extraClosers += Number(token.type === '}') - Number(token.type === '{');
    }
    return false;
  };
  for (const node of section) walk(node, visit);
  skipTo(section[section.length - 1].end);

  const scope = section[0].parent?.type === 'declaration_list' ? 'declarations' : undefined;
  const cutter = new PhraseCutter(lines, extraClosers, scope);
  tokens.forEach(({ token, isDamaged }, index) =>
    cutter.add(token, tokens.at(index + 1)?.token, isDamaged),
  );
  cutter.finish();
  return cutter.damaged;
}
