// Compiled by document.test.ts, against the declarations in dist/.
// Each expected error fails the compilation if it does not occur.

import type { Node } from 'tree-sitter-carbon/syntax';

export function inspect(node: Node): unknown[] {
  if (node.type === 'binary_expression') {
    const left: Node = node.fields.left;
    // @ts-expect-error: a binary expression has no such field.
    return [left, node.fields.name];
  }
  if (node.type === 'function_declaration') {
    const name: 'identifier' | 'qualified_name' | 'destructor_name' = node.fields.name.type;
    // @ts-expect-error: the body may be absent.
    return [name, node.fields.body.text];
  }
  if (node.is('pattern') && node.type === 'binding_pattern') return [node.fields.name];
  // @ts-expect-error: misspelt.
  return [node.type === 'function_declaraton', node.is('expresion')];
}
