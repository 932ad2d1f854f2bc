import { byPosition } from '../text/range.js';
import { diagnostic, type Diagnostic } from '../text/diagnostic.js';
import { walk, type Node } from '../tree/nodes.js';
import { languageOfNode } from '../tree/tree.js';
import { readCharacter } from './character.js';
import { readContent } from './content.js';
import { isString } from './delimiters.js';
import { dialectOf, type Dialect, type DialectOptions } from './dialect.js';
import { ValueBuilder, type Value } from './value.js';

export type Literal = Node<'string_literal' | 'block_string_literal' | 'character_literal'>;

export function isLiteral(node: Node): node is Literal {
  return isString(node) || node.type === 'character_literal';
}

/** Without the errors of the literals in its interpolations. */
export function ownErrors(literal: Literal, dialect: Dialect): Diagnostic[] {
  if (literal.type !== 'character_literal') return readContent(literal, dialect);
  const character = readCharacter(literal);
  return typeof character === 'string' ? [] : [character];
}

function innerErrors(outer: Node, dialect: Dialect): Diagnostic[] {
  const errors: Diagnostic[][] = [];
  walk(outer, (node) => {
    if (node !== outer && isLiteral(node)) errors.push(ownErrors(node, dialect));
    return true;
  });
  return errors.flat();
}

/** The value of a string or character literal, or the errors that keep it from having one. */
export function decode(literal: Literal, options?: DialectOptions): Value {
  const dialect = dialectOf({ dialect: options?.dialect ?? languageOfNode(literal) });
  if (!isLiteral(literal))
    throw new TypeError(`A ${(literal as Node).type} is no string or character`);
  if (literal.type === 'character_literal') {
    const text = readCharacter(literal);
    return typeof text === 'string' ? { kind: 'text', text } : { kind: 'error', errors: [text] };
  }
  const value = new ValueBuilder();
  const own = readContent(literal, dialect, value);
  const errors = [...own, ...innerErrors(literal, dialect)].sort(byPosition);
  if (errors.length === 0 && literal.hasError) {
    errors.push(
      diagnostic('syntax-error', literal, 'An interpolation here holds no argument list'),
    );
  }
  return errors.length > 0 ? { kind: 'error', errors } : value.finish();
}
