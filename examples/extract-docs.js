// Usage: node examples/extract-docs.js FILE. Lists each declaration that has comments above it.
// @ts-check

import { readFileSync } from 'node:fs';
import { load } from 'tree-sitter-carbon/syntax';

/** @param {import('tree-sitter-carbon/syntax').OutlineItem[]} items */
function printDocs(items) {
  for (const { kind, qualifiedName, node, nameRange, children } of items) {
    const lines = node.leadingComments.map(({ text }) => text.replace(/^\/\/ ?/, '  '));
    if (lines.length > 0) {
      const { line } = document.positionAt(nameRange.start);
      console.log([`${kind} ${qualifiedName}, line ${line}`, ...lines].join('\n'));
    }
    printDocs(children);
  }
}

const path = process.argv[2];
if (!path) {
  console.error('Usage: node examples/extract-docs.js FILE');
  process.exit(2);
}

const document = (await load()).parse(readFileSync(path, 'utf8'));
printDocs(document.outline());
document.free();
