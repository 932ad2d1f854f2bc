// Carbon's precedence is a partial order. Operators that it does not relate need parentheses.

import { replace, unsafeFix } from '../../text/fix.js';
import type { Node } from '../../tree/nodes.js';
import { DoubleAmpersands, groupings, parenthesize } from './parentheses.js';
import type { RuleSet } from './rule-set.js';

const BITWISE = ['%', '&', '|', '^', 'shift'] as const;

// prettier-ignore
type Level =
  | 'address' | 'negation' | 'qualifier' | 'pointer' | 'product' | 'sum' | (typeof BITWISE)[number]
  | 'as' | 'comparison' | 'where' | 'not' | 'and' | 'or' | 'ref' | 'if' | 'increment';

/** Each level binds tighter than those it lists, and so than all that they list. */
const TIGHTER_THAN: Record<Level, Level[]> = {
  address: ['negation', 'increment'],
  qualifier: ['pointer'],
  negation: ['product', ...BITWISE, 'as'],
  pointer: ['product', ...BITWISE, 'as'],
  product: ['sum'],
  sum: ['comparison', 'where'],
  '%': ['comparison', 'where'],
  '&': ['comparison', 'where'],
  '|': ['comparison', 'where'],
  '^': ['comparison', 'where'],
  shift: ['comparison', 'where'],
  comparison: ['and', 'or'],
  not: ['and', 'or'],
  as: ['ref'],
  where: ['ref'],
  and: ['ref'],
  or: ['ref'],
  ref: ['if'],
  if: [],
  increment: [],
};

/** These may hold themselves: on the left if infix or suffix. */
const REPEATING = new Set<Level>([
  'address',
  'pointer',
  'product',
  'sum',
  '&',
  '|',
  '^',
  'and',
  'or',
]);

// prettier-ignore
const INFIX: Record<Node<'binary_expression'>['fields']['operator']['type'], Level> = {
  '*': 'product', '/': 'product', '+': 'sum', '-': 'sum', '%': '%', '&': '&', '|': '|', '^': '^',
  '<<': 'shift', '>>': 'shift', as: 'as', and: 'and', or: 'or',
  '==': 'comparison', '!=': 'comparison', '<': 'comparison', '<=': 'comparison',
  '>': 'comparison', '>=': 'comparison', '<=>': 'comparison',
};

// The design gives `like` no level.
// prettier-ignore
const PREFIX: Record<Node<'unary_expression'>['fields']['operator']['type'], Level | undefined> = {
  '*': 'address', '&': 'address', expand: 'address', '-': 'negation', '^': 'negation',
  const: 'qualifier', partial: 'qualifier', not: 'not', ref: 'ref', like: undefined,
};

function looserLevels(level: Level): Level[] {
  return [...new Set(TIGHTER_THAN[level].flatMap((next) => [next, ...looserLevels(next)]))];
}

const LOOSER = new Map(
  (Object.keys(TIGHTER_THAN) as Level[]).map((level) => [level, new Set(looserLevels(level))]),
);

interface Operator {
  level: Level;
  token: Node;
}

function operatorOf(node: Node): Operator | undefined {
  const withToken = (level: Level, type: string): Operator => ({
    level,
    token: node.children.find((child) => child.type === type) ?? node,
  });
  switch (node.type) {
    case 'binary_expression': {
      const { operator } = node.fields;
      return { level: INFIX[operator.type], token: operator };
    }
    case 'unary_expression': {
      const { operator } = node.fields;
      const level = PREFIX[operator.type];
      return level && { level, token: operator };
    }
    case 'pointer_type':
      return withToken('pointer', '*');
    case 'where_expression':
      return withToken('where', 'where');
    case 'if_expression':
      return withToken('if', 'if');
    default:
      return undefined;
  }
}

function mixMessage(first: Node, second: Node): string {
  return first.type === second.type && first.parent?.type === second.parent?.type
    ? `\`${first.type}\` does not chain: add parentheses`
    : `\`${first.type}\` and \`${second.type}\` need parentheses to say which comes first`;
}

/** A comparison has spaces around its operators. */
function isTypeArgument({ source, start, end }: Node, closer: Node): boolean {
  return !/\s/.test(source[start - 1] + source[end] + source[closer.start - 1]);
}

export const precedenceRules: RuleSet = ({ report }) => {
  // Without this, `a < b < c < d` would be two faults.
  let lastMixed: Node | undefined;
  const ampersands = new DoubleAmpersands();

  function requireTighter(operand: Node | undefined, outer: Operator, mayRepeat = false): void {
    const inner = operand && operatorOf(operand);
    if (!inner || LOOSER.get(inner.level)?.has(outer.level)) return;
    if (mayRepeat && inner.level === outer.level && REPEATING.has(inner.level)) return;
    const [first, second] = [inner.token, outer.token].sort((a, b) => a.start - b.start);
    // `Make<i32>(1)` parses as two comparisons.
    if (first.type === '<' && second.type === '>' && isTypeArgument(first, second)) {
      const edits = [replace(first, '('), replace(second, ')')];
      const message = 'Carbon has no `<…>`: type arguments stand in `(…)`, or are deduced';
      report('foreign-syntax', first, message, unsafeFix('Write `(…)`', edits));
    } else if (outer.token !== lastMixed && !ampersands.areAround(operand)) {
      report('needs-parentheses', second, mixMessage(first, second), ...groupings(operand));
    }
    lastMixed = inner.token;
  }

  function checkOperands(node: Node): void {
    for (const child of node.children) {
      const outer = operatorOf(child) && operatorOf(node);
      if (outer) requireTighter(child, outer, child.field !== 'right');
    }
  }

  function checkTypeBefore(keyword: string) {
    return (node: Node<'impl_declaration' | 'impl_name' | 'require_declaration'>): void => {
      const token = node.children.find(({ type }) => type === keyword);
      if (token) requireTighter(node.fields.type, { level: 'as', token });
    };
  }

  function checkSuffix({ children: [object, suffix] }: Node): void {
    if (object.type !== 'pointer_type') return;
    report(
      'needs-parentheses',
      suffix,
      'A pointer type needs parentheses before a suffix',
      parenthesize(object),
    );
  }

  return {
    binary_expression: checkOperands,
    unary_expression: checkOperands,
    pointer_type: checkOperands,
    where_expression: checkOperands,
    impl_declaration: checkTypeBefore('as'),
    impl_name: checkTypeBefore('as'),
    require_declaration: checkTypeBefore('impls'),
    member_expression: checkSuffix,
    index_expression: checkSuffix,

    requirement({ fields: { left, operator, right } }) {
      for (const operand of [left, right])
        requireTighter(operand, { level: 'where', token: operator });
    },

    increment_statement({ fields: { operator, operand } }) {
      requireTighter(operand, { level: 'increment', token: operator });
    },

    expression_pattern(node) {
      const isInList =
        /^(tuple_|parenthesized_|struct_|field_|default_value_)pattern$|parameter_list$/;
      const operator = operatorOf(node.fields.value);
      if (!operator || !['comparison', 'and', 'or', 'if'].includes(operator.level)) return;
      if (isInList.test(node.parent?.type ?? '')) return;
      report(
        'needs-parentheses',
        operator.token,
        `In a pattern, \`${operator.token.type}\` needs parentheses`,
        parenthesize(node),
      );
    },

    expression_statement({ children: [first], source, start }) {
      if (first.type === 'if_expression') {
        report(
          'needs-parentheses',
          first.children[0],
          'An `if` expression that starts a statement needs parentheses',
          parenthesize(first),
        );
      } else if (/^fn\b/.test(source.slice(start, start + 3))) {
        const message =
          'A function needs a name here, and a lambda that starts a statement needs parentheses';
        report('needs-parentheses', { start, end: start + 2 }, message);
      }
    },
  };
};
