// `var a: array;` lacks its arguments, unless the file has declared an `array` of its own by then.

import type { Range } from '../../text/range.js';
import type { FileRule } from './rule-set.js';

export const arrayRule: FileRule<Range & { isDeclaration: boolean }> = {
  gather: (note) => ({
    identifier(node) {
      if (node.end - node.start !== 'array'.length || node.text !== 'array') return;
      const isDeclaration = node.field === 'name';
      const { start, end, field } = (node.field === 'function' && node.parent) || node;
      if (isDeclaration || field === 'type') note({ start, end, isDeclaration });
    },
  }),

  judge(report) {
    let isDeclared = false;
    return {
      see(fact) {
        isDeclared ||= fact.isDeclaration;
        if (isDeclared) return;
        report('missing-token', fact, '`array` takes a type and a size, as in `array(i32, 4)`');
      },
    };
  },
};
