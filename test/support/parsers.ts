import Parser from 'tree-sitter';
import Carbon from '../../bindings/node/index.cjs';
import { load } from '../../bindings/typescript/node.js';

export const parser = new Parser();
parser.setLanguage(Carbon);

export const native = await load({ runtime: 'native' });
export const wasm = await load({ runtime: 'wasm' });

/** Every node of a native tree, with its depth, field and range. */
export function listNodes(tree: Parser.Tree): string[] {
  const nodes: string[] = [];
  const cursor = tree.walk();
  for (let depth = 0; depth >= 0;) {
    const { currentFieldName = '', nodeType, startIndex, endIndex } = cursor;
    nodes.push(`${depth} ${currentFieldName}:${nodeType} ${startIndex}-${endIndex}`);
    if (cursor.gotoFirstChild()) depth++;
    else while (!cursor.gotoNextSibling() && --depth >= 0) cursor.gotoParent();
  }
  return nodes;
}
