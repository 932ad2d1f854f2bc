import { childOfType, type Node } from '../tree/nodes.js';
import type { Tree } from '../tree/tree.js';

/** Which Carbon a file was written for, as far as its header tells. */
export type Era = '2022' | 'later';

/** The `package` or `library` declaration that the file starts with. */
export function headerOf(tree: Tree): Node | undefined {
  for (const node of tree.topLevel()) {
    if (node.type === 'comment') continue;
    return node.type === 'package_declaration' || node.type === 'library_declaration'
      ? node
      : undefined;
  }
  return undefined;
}

/** A header such as `package Geometry api;` marks a file from the time of the first interpreter. */
export function eraOf(tree: Tree): Era {
  const header = headerOf(tree);
  return header && childOfType(header, 'file_role')?.text === 'api' ? '2022' : 'later';
}
