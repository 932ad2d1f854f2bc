import type { Dialect } from '../../strings/dialect.js';
import type { Code, Diagnostic } from '../../text/diagnostic.js';
import type { Fix } from '../../text/fix.js';
import type { Range } from '../../text/range.js';
import type { Node, NodeType } from '../../tree/nodes.js';
import type { Era } from '../era.js';

export type Report = (
  code: Code,
  range: Range,
  message: string,
  ...fixes: (Fix | undefined)[]
) => void;

export interface Setting {
  readonly dialect: Dialect;
  readonly era: Era;
}

export interface Context extends Setting {
  readonly add: (diagnostic: Diagnostic) => void;
  readonly report: Report;
}

/** What to check on entering each type of node. Nodes come in source order. */
export type Rules = { [Type in NodeType]?: (node: Node<Type>) => void };

/**
 * Its rules may look only at the declaration around their node, and at the type of that one's owner,
 * because they are not run again while its text stays the same. One that needs more is a `FileRule`.
 */
export type RuleSet = (context: Context) => Rules;

/** A rule about several declarations. What it notes in each is remembered like a diagnostic. */
export interface FileRule<Fact extends Range = Range> {
  /** A fact is plain data, and has no offsets but its `start` and `end`. */
  gather(note: (fact: Fact) => void, setting: Setting): Rules;
  /** Starts on a file. `see` gets each of its facts, in the order that they were noted, and
   * `end` is called after the last. */
  judge(
    report: Report,
    file: Setting & { readonly text: string },
  ): { see(fact: Fact): void; end?(): void };
}

/** For a fault that the interpreter of 2022 let pass: in a file of that time, it is a warning. */
export function lenientIn2022({ era, report }: Context): Report {
  if (era !== '2022') return report;
  return (_, range, message, ...fixes) =>
    report('old-spelling', range, `${message} today`, ...fixes);
}
