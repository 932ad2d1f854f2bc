// The ways to group two operators that Carbon does not order.

import { insert, unsafeFix, type Fix } from '../../text/fix.js';
import { shorten } from '../../text/printable.js';
import type { Range } from '../../text/range.js';
import { walk, type Node } from '../../tree/nodes.js';

const LONGEST_SHOWN = 30;

function isOperation({ type }: Node): boolean {
  return /^(binary|unary|where|if)_expression$|^pointer_type$/.test(type);
}

/** Which grouping was meant is a guess, so none is safe. */
export function parenthesize(node: Node, { start, end }: Range = node): Fix {
  const text = node.source.slice(start, Math.min(end, start + LONGEST_SHOWN + 1));
  const title = `Group as \`(${shorten(text, LONGEST_SHOWN).replace(/\s+/g, ' ')})\``;
  return unsafeFix(title, [insert(start, '('), insert(end, ')')]);
}

/** For `a and b` in `a and b or c`: `(a and b) or c`, and then `a and (b or c)`. */
export function groupings(inner: Node): (Fix | undefined)[] {
  const outer = inner.parent;
  if (!outer || !isOperation(outer)) return [parenthesize(inner)];
  const isFirst = inner.start === outer.start;
  const shared = inner.children.at(isFirst ? -1 : 0);
  if (!shared?.is('expression')) return [parenthesize(inner)];
  const other = isFirst
    ? { start: shared.start, end: outer.end }
    : { start: outer.start, end: shared.end };
  return [parenthesize(inner), parenthesize(inner, other)];
}

/** `a > 0 && a < 9` parses as `a > (0 & &a) < 9`. Its `&&` is the fault, and not its grouping. */
export class DoubleAmpersands {
  readonly #answers = new WeakMap<Node, boolean>();

  areAround(operation: Node): boolean {
    const known = this.#answers.get(operation);
    if (known !== undefined) return known;
    let top = operation;
    while (top.parent && isOperation(top.parent)) top = top.parent;
    const chain: Node[] = [];
    let isFound = false;
    walk(top, (node) => {
      isFound ||= node.type === '&' && node.source.startsWith('&&', node.start);
      if (isOperation(node)) chain.push(node);
      return isOperation(node);
    });
    for (const node of chain) this.#answers.set(node, isFound);
    return isFound;
  }
}
