// Finds what the statements between one pair of Swift's braces may bind. A keyword such as `for` or
// `case` starts a stretch in which every name counts as bound, though it may be only used there.

import type { Range } from '../../text/range.js';
import type { Node } from '../../tree/nodes.js';
import { namesIn, PATTERN_WORDS, patternsIn } from './optional-patterns.js';
import type { Declared, Members, Scopes } from './optional-scopes.js';
import {
  endsStatement,
  isName,
  joinsPrevious,
  nameOf,
  setOf,
  tokensOf,
  type Token,
} from './optional-tokens.js';
import {
  optionalAt,
  parametersOf,
  takesLoneOptional,
  type OptionalType,
  type Parameter,
} from './optional-types.js';

const FILE: Range = { start: 0, end: Infinity };

const TYPE_WORDS = setOf('class struct enum actor protocol extension');
/** In a condition, a pattern word follows one of these. */
const BEFORE_PATTERN = setOf(', if guard while for await catch case');
/** No header goes on past one of these. */
const STATEMENT_WORDS = setOf(
  'let var case func init subscript deinit class struct enum protocol extension typealias ' +
    'if guard while for switch default do #if #elseif #else #endif',
);

/** It lasts to the end of its body, unless a later token ends it sooner. */
interface OpenRange {
  readonly start: number;
  end: number;
}

interface TypeBody {
  members: Members;
  branch: Range;
}

/** What is learnt of the whole file, one body at a time. */
export class FileBindings {
  /** A type named `Optional`, which hides Swift's. */
  hasOwnOptional = false;
  /** An `appendInterpolation` that takes a lone optional, and so decides how it shows. */
  hasOwnInterpolation = false;
  readonly typeBodies = new Map<Node, TypeBody>();

  constructor(readonly scopes: Scopes) {}

  readTopLevel(nodes: readonly Node[]): void {
    new BodyReader(this, tokensOf(nodes), FILE, undefined).read();
  }

  /** The body around these braces must have been read. */
  readBraces(braces: Node): void {
    const inside = { start: braces.start + 1, end: braces.end };
    new BodyReader(this, tokensOf(braces.children), inside, this.typeBodies.get(braces)).read();
  }
}

class BodyReader {
  #index = 0;
  /** The body, or the current case of a `switch`. */
  #scope: OpenRange;
  /** The open `#if` branches, innermost last. */
  readonly #branches: OpenRange[] = [];
  #hasSeenCase = false;
  #hasStaticModifier = false;
  #isStatic = false;
  /** Whether a comma goes on with a `let` or `var`. */
  #isDeclaring = false;

  constructor(
    readonly file: FileBindings,
    readonly tokens: readonly Token[],
    readonly body: Range,
    readonly type: TypeBody | undefined,
  ) {
    this.#scope = { ...body };
  }

  read(): void {
    if (this.type) this.#startMember(this.body);
    else if (this.body !== FILE) this.#readClosureSignature();
    for (let token; (token = this.tokens.at(this.#index++));) {
      if (token.text === ',') this.#readPattern();
      else if (token.word !== '') this.#readWord(token);
    }
  }

  #readWord(token: Token): void {
    const { word } = token;
    if (STATEMENT_WORDS.has(word)) this.#isDeclaring = word === 'let' || word === 'var';
    if (TYPE_WORDS.has(word) && this.#isAtTypeName(word)) return this.#readType(token);
    switch (word) {
      case 'static':
      case 'class':
        this.#hasStaticModifier = true;
        return;
      case 'let':
      case 'var':
        this.#startMember(token);
        return this.#readPattern();
      case 'func':
      case 'subscript':
        return this.#readFunction(token);
      case 'init':
        // Among a property's accessors, it is one of them.
        return this.type ? this.#readFunction(token) : this.#readAccessor('newValue');
      case 'deinit':
        return this.#startMember(token);
      case 'typealias':
      case 'associatedtype':
        return this.#readTypeName();
      case 'set':
      case 'willSet':
        return this.#readAccessor('newValue');
      case 'didSet':
        return this.#readAccessor('oldValue');
      case 'if':
      case 'while':
      case 'guard':
      case 'for':
      case 'catch':
        return this.#readHeader(token);
      case 'case':
        return this.type ? this.#readPattern() : this.#readCaseLabel(token);
      case 'default':
        if (this.#hasSeenCase && this.#peek()?.text === ':') this.#readCaseLabel(token);
        return;
      case '#if':
      case '#elseif':
      case '#else':
      case '#endif':
        return this.#readDirective(token);
    }
  }

  #peek(ahead = 0): Token | undefined {
    return this.tokens.at(this.#index + ahead);
  }

  /** Moves to the first token that `stops`, and returns those before it. */
  #takeUntil(stops: (token: Token, index: number) => boolean): Token[] {
    const start = this.#index;
    for (let token; (token = this.#peek()) && !stops(token, this.#index);) this.#index++;
    return this.tokens.slice(start, this.#index);
  }

  get #branch(): Range {
    return this.#branches.at(-1) ?? this.type?.branch ?? FILE;
  }

  #declared(type: OptionalType | undefined, from: number): Declared | undefined {
    return type && { type, from, branch: this.#branch, isStatic: this.#isStatic };
  }

  /** In all of the scope, as a closure above a declaration can see it. */
  #declare(name: string, declared?: Declared): void {
    const scope = this.#scope;
    if (this.type) this.file.scopes.bindMember(name, this.type.members, declared);
    else this.file.scopes.bind(name, { start: scope.start, scope }, declared);
  }

  #shadow(names: readonly string[], scope: Range, start = scope.start): void {
    for (const name of names) this.file.scopes.bind(name, { start, scope });
  }

  #startMember({ start }: Range): void {
    this.#isStatic = this.#hasStaticModifier;
    this.#hasStaticModifier = false;
    if (!this.type) return;
    const { members } = this.type;
    this.file.scopes.startMember({ start, scope: this.body, members, isStatic: this.#isStatic });
  }

  /** After `let`, `var`, an enum's `case`, or a comma that may go on with one of them. */
  #readPattern(): void {
    const pattern = this.#peek();
    if (!pattern) return;
    const hasType = this.#isDeclaring && isName(pattern) && this.#peek(1)?.text === ':';
    const type = hasType ? optionalAt(this.tokens, this.#index + 2) : undefined;
    const from = type && !this.type && this.body !== FILE ? this.#endOfBinding() : 0;
    for (const name of namesIn([pattern])) this.#declare(name, this.#declared(type, from));
    if (isName(pattern)) this.#index++;
  }

  /** The offset after the type and the value of the name that is next. */
  #endOfBinding(): number {
    const { tokens } = this;
    const startsAnother = (index: number): boolean =>
      PATTERN_WORDS.has(tokens[index].word) ||
      (tokens[index].text === ',' && /^[:=]$/.test(tokens.at(index + 2)?.text ?? ''));
    let index = this.#index + 1;
    while (!endsStatement(tokens, index) && !startsAnother(index)) index++;
    return tokens[index - 1].end;
  }

  /** Not so in `class func`, `import struct A.B` or `actor.run { }`. */
  #isAtTypeName(keyword: string): boolean {
    if (keyword === 'extension') return true;
    if (this.#index > 1 && this.#peek(-2)?.word === 'import') return false;
    const name = this.#peek();
    if (!isName(name) || STATEMENT_WORDS.has(name.word)) return false;
    if (keyword === 'actor' && (name.startsLine || joinsPrevious(this.tokens, this.#index)))
      return false;
    return /^(\{\}|:|<|where)$/.test(this.#peek(1)?.text ?? '');
  }

  #readTypeName(): void {
    const name = this.#peek();
    if (!isName(name)) return;
    this.#declare(nameOf(name.text));
    this.file.hasOwnOptional ||= name.text === 'Optional';
  }

  #readType({ word }: Token): void {
    if (word !== 'extension') this.#readTypeName();
    const head = this.#takeUntil(({ text }) => text === '{}');
    const braces = this.#peek();
    if (!braces) return;
    // In `extension A.B` or `extension A where Self: B`, a name may be another type's member.
    const isPlain =
      word !== 'extension' ||
      (head.length > 0 &&
        (head.at(1)?.text ?? ':') === ':' &&
        !head.some(({ text }) => text === 'where'));
    const members: Members =
      this.body === FILE && isPlain
        ? this.file.scopes.membersOf(head[0].text)
        : new Map<string, undefined>();
    this.file.typeBodies.set(braces.node, { members, branch: this.#branch });
  }

  /** Its name and generic parameters. The parentheses in `<T: Sequence<(A, B)>>` are among these. */
  #takeFunctionHead(): Token[] {
    let hasConstraint = false;
    return this.#takeUntil(({ text }, index) => {
      hasConstraint ||= text === ':';
      if (text !== '()') return text === '{}';
      return !hasConstraint || /(?<!-)>$/.test(this.tokens[index - 1].text);
    });
  }

  #readFunction(keyword: Token): void {
    this.#startMember(keyword);
    const head = this.#takeFunctionHead();
    const name = keyword.word === 'func' ? head.shift() : undefined;
    if (isName(name)) this.#declare(nameOf(name.text));
    const list = this.#peek();
    if (list?.text !== '()') return;
    const parameters = parametersOf(list);
    if (name?.text === 'appendInterpolation' && takesLoneOptional(parameters)) {
      this.file.hasOwnInterpolation = true;
    }
    // After a function with no body, the braces of a later statement may come first.
    let isOwnBody = true;
    this.#takeUntil(({ text, word }, index) => {
      isOwnBody &&= !endsStatement(this.tokens, index);
      return text === '{}' || word === 'static' || STATEMENT_WORDS.has(word);
    });
    const body = this.#peek();
    if (body?.text !== '{}') return;
    this.#shadow(namesIn(head), body);
    this.#bindParameters(parameters, body, isOwnBody ? body.start : Infinity);
  }

  #bindParameters(parameters: readonly Parameter[], scope: Range, from: number): void {
    for (const { head, hasType, optional } of parameters) {
      for (const name of namesIn(hasType ? head.slice(-1) : head)) {
        this.file.scopes.bind(name, { start: scope.start, scope }, this.#declared(optional, from));
      }
    }
  }

  /** All that is before an `in` with no `for`: `[weak a] (b: Int?) -> Int in`, or `a, b in`. */
  #readClosureSignature(): void {
    const signature = this.#takeUntil(({ word }) => word === 'in' || STATEMENT_WORDS.has(word));
    const end = this.#peek();
    if (end?.word !== 'in') {
      this.#index = 0;
      return;
    }
    // Parentheses that touch a name are an attribute's, and those after `->` are the result.
    const list = signature.find(
      ({ text, hasGap }, index) =>
        text === '->' || (text === '()' && (hasGap || !isName(signature[index - 1]))),
    );
    // From the brace, so that a local of the same name is the nearer.
    const scope = { start: this.body.start - 1, end: this.body.end };
    if (list?.text === '()') this.#bindParameters(parametersOf(list), scope, end.start);
    const others = signature.filter((token) => token !== list);
    const arrow = others.findIndex(({ text }) => text === '->');
    this.#shadow(namesIn(arrow < 0 ? others : others.slice(0, arrow)), scope);
  }

  #readAccessor(implicitName: string): void {
    const list = this.#peek();
    const parameters = list?.text === '()' ? [list] : [];
    const body = this.#peek(parameters.length);
    if (body?.text === '{}') this.#shadow([implicitName, ...namesIn(parameters)], body);
  }

  /** Up to an `else`, or the end of the body. The braces in `a.map { } ?? b` are not the body. */
  #takeHeader(): Token[] {
    return this.#takeUntil((token, index) => {
      const previous = this.tokens[index - 1];
      if (token.word === 'else' || (previous.text === '{}' && !joinsPrevious(this.tokens, index)))
        return true;
      const isPattern = PATTERN_WORDS.has(token.word) && BEFORE_PATTERN.has(previous.text);
      return STATEMENT_WORDS.has(token.word) && !isPattern;
    });
  }

  #readHeader(keyword: Token): void {
    const { word, start } = keyword;
    const header = this.#takeHeader();
    const statement = { start, end: (header.at(-1) ?? keyword).end };
    if (word === 'catch') return this.#shadow(['error', ...namesIn(header)], statement);
    if (word === 'for') {
      const end = header.findIndex((token) => token.word === 'in');
      return this.#shadow(namesIn(end < 0 ? header : header.slice(0, end)), statement);
    }
    this.#shadow(namesIn(patternsIn(header)), word === 'guard' ? this.#scope : statement, start);
  }

  #readCaseLabel({ start }: Token): void {
    this.#hasSeenCase = true;
    const label = this.#takeUntil(({ text }) => text === ':');
    this.#scope.end = start;
    this.#scope = { start: this.#peek()?.start ?? start, end: this.body.end };
    this.#shadow(namesIn(label), this.#scope, start);
  }

  #readDirective({ word, start }: Token): void {
    const ended = word === '#if' ? undefined : this.#branches.pop();
    if (ended) ended.end = start;
    if (word !== '#endif') this.#branches.push({ start, end: this.body.end });
  }
}
