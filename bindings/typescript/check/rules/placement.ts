// What the grammar accepts in any scope, and Carbon only in some.

import { SUBTYPES } from '../../generated/node-types.js';
import { childOfType, type Node } from '../../tree/nodes.js';
import type { RuleSet } from './rule-set.js';

export const placementRules: RuleSet = ({ report }) => {
  function checkStatement(node: Node): void {
    if (node.parent?.type !== 'source_file') return;
    const message = 'A statement cannot stand at file level: move it into a function';
    report('misplaced-statement', node, message);
  }

  return {
    ...Object.fromEntries(SUBTYPES.statement?.map((type) => [type, checkStatement]) ?? []),

    inline_declaration(node) {
      if (node.parent?.type !== 'block') return;
      const keyword = childOfType(node, 'inline') ?? node;
      report('bad-declaration', keyword, '`inline Cpp` cannot stand in a function');
    },

    empty_declaration(node) {
      if (node.parent?.type !== 'block') return;
      report('unexpected-token', node, 'Unexpected `;`: Carbon has no empty statement');
    },
  };
};
