// Reads Swift's type annotations, alone and in lists of parameters.

import { endsStatement, isName, setOf, tokensOf, type Token } from './optional-tokens.js';

export interface OptionalType {
  /** Only a plain name, such as `Int`. */
  wrapped: string | undefined;
  /** Written as a bare `Optional<T>`, which a file may declare for itself. */
  isByName: boolean;
}

export interface Parameter {
  /** Its labels and attributes. If it has a type, the last is its name. */
  head: Token[];
  hasType: boolean;
  hasDefault: boolean;
  optional: OptionalType | undefined;
}

const SPECIFIERS = setOf('inout borrowing consuming sending isolated __owned __shared');

/** A type with each name as `T`, and nothing in its brackets: `A.B<C>?` is `T.T<>?`. */
interface Outline {
  shape: string;
  end: number;
}

function outlineOf(tokens: readonly Token[], start: number): Outline {
  let shape = '';
  let depth = 0;
  for (let end = start; end < tokens.length; end++) {
    const { node, text } = tokens[end];
    if (text === ':' || text === '{}') return { shape: text === ':' ? '' : shape, end };
    if (depth === 0 && (text === ',' || endsStatement(tokens, end))) return { shape, end };
    if (node.type !== 'symbol') {
      if (depth === 0) shape += node.type === 'identifier' ? 'T' : text || '"';
      continue;
    }
    // One symbol may be several parts of the type, as `>?>?=` is.
    for (const part of text.match(/->|./g) ?? []) {
      if (part === '=') return { shape, end };
      if (part === '>') depth--;
      if (depth === 0) shape += part;
      if (part === '<') depth++;
    }
  }
  return { shape, end: tokens.length };
}

/** The type that starts at `start`, just after a `:`, if it is an optional. */
export function optionalAt(tokens: readonly Token[], start: number): OptionalType | undefined {
  while (SPECIFIERS.has(tokens.at(start)?.word ?? '')) start++;
  const { shape, end } = outlineOf(tokens, start);
  if (!/^(T|\(\)|\[\])(<>|\.T|\?)*$/.test(shape)) return undefined;
  const spelling = tokens
    .slice(start, end)
    .map(({ text }) => text)
    .join('');
  if (shape.endsWith('?')) {
    return { wrapped: shape === 'T?' ? tokens[start].text : undefined, isByName: false };
  }
  if (!/^(T\.)?T<>$/.test(shape) || !/^(Swift\.)?Optional</.test(spelling)) return undefined;
  return { wrapped: /^[\w.]+<(\w+)>$/.exec(spelling)?.[1], isByName: shape === 'T<>' };
}

/** A comma in `Result<A, B>` starts a parameter too. That one has no type, and so is never optional. */
export function parametersOf(list: Token): Parameter[] {
  const tokens = tokensOf(list.node.children);
  const parameters: Parameter[] = [];
  for (const [index, token] of tokens.entries()) {
    if (index === 0 || tokens[index - 1].text === ',') {
      parameters.push({ head: [], hasType: false, hasDefault: false, optional: undefined });
    }
    const parameter = parameters[parameters.length - 1];
    if (token.text.includes('=')) parameter.hasDefault = true;
    if (parameter.hasType || parameter.hasDefault) continue;
    if (token.text === ':' && isName(parameter.head.at(-1))) {
      parameter.hasType = true;
      parameter.optional = optionalAt(tokens, index + 1);
    } else parameter.head.push(token);
  }
  return parameters;
}

/** Whether a call may give just one argument, an optional with no label. */
export function takesLoneOptional([first, ...others]: readonly (Parameter | undefined)[]): boolean {
  const isUnlabelledOptional = first?.optional !== undefined && first.head[0].text === '_';
  return isUnlabelledOptional && others.every((other) => other?.hasDefault);
}
