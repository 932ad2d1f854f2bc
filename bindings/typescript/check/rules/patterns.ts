// Patterns that may not nest.

import { childOfType, walk, type Node } from '../../tree/nodes.js';
import { lenientIn2022, type RuleSet } from './rule-set.js';

export const patternRules: RuleSet = (context) => {
  const report = lenientIn2022(context);

  /** Stops at the next pattern of the same kind, which checks its own, so that no node is seen twice. */
  function checkInside(pattern: Node, keyword: 'var' | 'unused'): void {
    walk(pattern, (node) => {
      if (node.type === `${keyword}_pattern`) {
        report(
          'bad-pattern',
          node.children[0],
          `\`${keyword}\` cannot stand inside another \`${keyword}\``,
        );
        return false;
      }
      if (node.type !== 'binding_pattern')
        return node.type !== 'expression_pattern' && !node.is('expression');
      const token =
        keyword === 'var' && node.children.find(({ type }) => type === 'ref' || type === ':?');
      if (token)
        report('bad-pattern', token, `A \`${token.type}\` binding cannot stand inside \`var\``);
      return false;
    });
  }

  return {
    variable_declaration: ({ fields }) => checkInside(fields.pattern, 'var'),
    var_pattern: ({ fields }) => checkInside(fields.pattern, 'var'),
    unused_pattern: ({ fields }) => checkInside(fields.pattern, 'unused'),

    ref(token) {
      const binding = token.parent;
      if (binding?.type !== 'binding_pattern') return;
      const { phase } = binding.fields;
      if (childOfType(binding, ':?')) report('bad-pattern', token, 'A `:?` binding takes no `ref`');
      else if (childOfType(binding, ':!') || (phase && phase.type !== 'runtime')) {
        report('bad-pattern', token, '`ref` needs a run-time binding');
      }
    },
  };
};
