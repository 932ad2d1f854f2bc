// Where a `where` may not nest. The toolchain of 2025 allowed both kinds.

import { childOfType, walk, type Node } from '../../tree/nodes.js';
import { isCompileTimeList } from './bindings.js';
import { elementsOf, ownerOf } from './declarations.js';
import type { RuleSet } from './rule-set.js';

/** Whether no earlier Carbon could have had this binding, as with `generic T: I` or `[T: I]`. */
function isOfToday(binding: Node<'binding_pattern'>): boolean {
  const { parent } = binding;
  if (!parent || childOfType(binding, ':!')) return false;
  if (binding.fields.phase || childOfType(binding, ':?')) return true;
  return isCompileTimeList(parent) || ownerOf(parent)?.type === 'interface_declaration';
}

export const whereRules: RuleSet = ({ era, report }) => {
  // Nodes come in source order, so these stacks tell what is around one without a climb.
  const bindings: Node<'binding_pattern'>[] = [];
  const scopes: Node<'binding_pattern' | 'requirement' | 'block'>[] = [];

  function around<Item extends Node>(node: Node, stack: Item[]): Item | undefined {
    while ((stack.at(-1)?.end ?? Infinity) <= node.start) stack.pop();
    return stack.at(-1);
  }

  function enter<Item extends Node>(node: Item, stack: Item[]): void {
    around(node, stack);
    stack.push(node);
  }

  function reportAt(clause: Node, message: string): void {
    const keyword = childOfType(clause, 'where') ?? clause;
    const binding = around(clause, bindings);
    if (era !== '2022' && binding && isOfToday(binding))
      report('bad-requirement', keyword, message);
    else report('old-spelling', keyword, `${message} today`);
  }

  return {
    block: (node) => enter(node, scopes),
    requirement: (node) => enter(node, scopes),

    binding_pattern(node) {
      enter(node, scopes);
      enter(node, bindings);
    },

    where_expression(node) {
      if (around(node, scopes)?.type !== 'requirement') return;
      reportAt(node, 'A `where` cannot stand in the requirements of another `where`');
    },

    argument_list(list) {
      if (around(list, scopes)?.type !== 'binding_pattern') return;
      for (const argument of elementsOf(list)) {
        walk(argument, (node) => {
          if (node.type === 'where_expression')
            reportAt(node, "A `where` cannot stand in an argument of a binding's type");
          return node.type === 'parenthesized_expression' || node.type === 'binary_expression';
        });
      }
    },
  };
};
