import { childOfType } from '../tree/nodes.js';
import type { Tree } from '../tree/tree.js';

/** Which Carbon a file was written for, as far as its header tells. */
export type Era = '2022' | 'later';

/** A header such as `package Geometry api;` marks a file from the time of the first interpreter. */
export function eraOf(tree: Tree): Era {
  for (const node of tree.topLevel()) {
    if (node.type === 'comment') continue;
    const isHeader = node.type === 'package_declaration' || node.type === 'library_declaration';
    return isHeader && childOfType(node, 'file_role')?.text === 'api' ? '2022' : 'later';
  }
  return 'later';
}
