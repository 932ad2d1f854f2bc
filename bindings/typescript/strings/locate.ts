import { passingChildren, type Node } from '../tree/nodes.js';
import { isString, type StringLiteral } from './delimiters.js';

/** The string literals that hold or touch `offset`, outermost first. It reads only the way to them. */
export function stringsAt(root: Node, offset: number): StringLiteral[] {
  const near = { start: offset - 1, end: offset + 1 };
  const found: StringLiteral[] = [];
  const pending = [root];
  for (let node; (node = pending.pop());) {
    if (isString(node)) found.push(node);
    for (const child of isString(node) ? node.children : passingChildren(node, near)) {
      if (child.start <= offset && offset <= child.end) pending.push(child);
    }
  }
  return found;
}
