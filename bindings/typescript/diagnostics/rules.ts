import type { Node, NodeType, Range } from '../nodes.js';
import type { Dialect } from '../strings/dialect.js';
import type { Code, Diagnostic } from './diagnostic.js';

export interface Context {
  readonly dialect: Dialect;
  readonly add: (diagnostic: Diagnostic) => void;
  readonly report: (code: Code, range: Range, message: string) => void;
}

/** What to check on entering each type of node. Nodes come in source order. */
export type Rules = { [Type in NodeType]?: (node: Node<Type>) => void };

/** Makes the rules for one file, so that they can remember what they have seen. */
export type RuleSet = (context: Context) => Rules;
