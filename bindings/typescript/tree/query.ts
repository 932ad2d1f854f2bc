import { firstEndingAfter } from '../text/range.js';
import { Lines } from '../text/lines.js';
import type { Node } from './nodes.js';
import type { Deadline } from './deadline.js';
import type { Directive, Properties, QueryFault, RawNode, RawQuery, Runtime } from './runtime.js';
import type { Tree } from './tree.js';

export interface Match {
  /** The index of the pattern in the query. */
  pattern: number;
  captures: { name: string; node: Node }[];
  /** What the pattern's `#set!` directives set. */
  properties: Properties;
  /** What its `#is?` and `#is-not?` say. They filter nothing: the caller knows what they mean. */
  asserted: Properties;
  refuted: Properties;
  /** Its other directives, such as `#strip!`, for the caller to carry out. */
  directives: readonly Directive[];
}

export class QueryError extends Error {
  override readonly name = 'QueryError';
  readonly line: number;
  readonly column: number;

  constructor(
    readonly reason: string,
    source: string,
    readonly offset: number,
  ) {
    const { line, column } = new Lines(source).positionAt(offset);
    super(`${reason} at line ${line}, column ${column} of the query`);
    this.line = line;
    this.column = column;
  }
}

function explain({ fault, offset }: QueryFault, source: string): string {
  const rest = source.slice(offset);
  const word = (source[offset - 1] === '"' ? /^[^"]*/ : /^[\w.-]*/).exec(rest)?.[0] ?? '';
  if (fault === 'NodeType') return `There is no node type \`${word}\``;
  if (fault === 'Field') return `There is no field \`${word}\``;
  if (fault === 'Capture') return `There is no capture \`@${word}\``;
  if (fault === 'Structure') return 'No Carbon tree has this shape';
  return rest.trim() ? 'Bad query syntax' : 'A pattern is not finished';
}

// The runtimes give no position for a bad predicate, but they name it or quote its pattern.
function predicateError(error: unknown, source: string): QueryError {
  const reason = error instanceof Error ? error.message : String(error);
  const [, name, pattern] = /`(#.+?)`|: \/(.*)\/: /.exec(reason) ?? [];
  const offset = [name, pattern, '(#'].map((text) => (text ? source.indexOf(text) : -1));
  return new QueryError(reason, source, offset.find((found) => found >= 0) ?? 0);
}

// The same query is usually run again, on the next edit or the next file.
const lastQueries = new WeakMap<Runtime, { source: string; query: RawQuery }>();

function compile(runtime: Runtime, source: string): RawQuery {
  const last = lastQueries.get(runtime);
  if (last?.source === source) return last.query;
  let query;
  try {
    query = runtime.compileQuery(source);
  } catch (error) {
    throw predicateError(error, source);
  }
  if ('fault' in query) throw new QueryError(explain(query, source), source, query.offset);
  last?.query.delete?.();
  lastQueries.set(runtime, { source, query });
  return query;
}

/** Searches outward from `near`, as one capture is seldom far from the one before. */
function locate(near: Node, { type, startIndex: start, endIndex: end }: RawNode): Node {
  // An empty node at the edge of another may be its neighbour.
  const surelyHolds = (node: Node): boolean =>
    start === end
      ? node.start < start && end < node.end
      : node.start <= start && end <= node.end && node.end - node.start > end - start;
  let top = near;
  while (top.parent && !surelyHolds(top)) top = top.parent;
  const candidates = [top];
  for (let node; (node = candidates.pop());) {
    if (node.start === start && node.end === end && node.type === type) return node;
    const { children } = node;
    for (let i = firstEndingAfter(children, end - 1); children[i]?.start <= start; i++) {
      candidates.push(children[i]);
    }
  }
  throw new Error(`The runtime matched a ${type} at offset ${start} that is not in the tree`);
}

// The query engine counts depth in 16 bits. Past that it loses matches, or takes minutes.
const MAX_QUERY_DEPTH = 65_000;

function requireShallow(root: Node): void {
  let level: readonly Node[] = root.children;
  for (let depth = 1; level.length > 0; depth++) {
    if (depth > MAX_QUERY_DEPTH) {
      throw new RangeError(`A tree more than ${MAX_QUERY_DEPTH} deep cannot be queried`);
    }
    // A node holds at most two levels for each of its characters.
    const mayReachLimit = ({ start, end }: Node): boolean =>
      depth + 2 * (end - start) >= MAX_QUERY_DEPTH;
    level = level.filter(mayReachLimit).flatMap(({ children }) => children);
  }
}

export function runQuery(tree: Tree, source: string, deadline: Deadline): Match[] {
  requireShallow(tree.root);
  const query = compile(tree.runtime, source);
  const matches = query.matches(tree.raw, deadline);
  if (deadline.hasPassed) throw deadline.error();
  let last: Node = tree.root;
  return matches.map(({ pattern, captures, ...match }) => {
    if (deadline.hasPassed) throw deadline.error();
    return {
      pattern,
      captures: captures.map(({ name, node }) => ({ name, node: (last = locate(last, node)) })),
      properties: { ...match.setProperties },
      asserted: { ...match.assertedProperties },
      refuted: { ...match.refutedProperties },
      directives: query.directives[pattern],
    };
  });
}
