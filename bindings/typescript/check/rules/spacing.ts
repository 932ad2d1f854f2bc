// Whitespace tells Carbon's lexer whether a symbol is infix, prefix or suffix.

import type { Node } from '../../tree/nodes.js';
import { lenientIn2022, type RuleSet } from './rule-set.js';

function isSpace(character: string | undefined): boolean {
  return character === undefined || character <= ' ';
}

function isSpacedBefore({ source, start }: Node): boolean {
  return isSpace(source[start - 1]);
}

function isSpacedAfter({ source, end }: Node): boolean {
  return isSpace(source[end]) || source.startsWith('//', end);
}

function touchesOperands({ source, start, end }: Node): boolean {
  const [before, after] = [source.charAt(start - 1), source.charAt(end)];
  return /[\w)\]}"'#\u0080-\uffff]/.test(before) && /[\w("'#$\u0080-\uffff]/.test(after);
}

function isSymbol({ type }: Node): boolean {
  return type[0] < 'a' || type[0] > 'z';
}

function operatorIn(node: Node): Node {
  return node.children.find(({ field }) => field === 'operator') ?? node;
}

export const spacingRules: RuleSet = (context) => {
  const { report } = context;
  // `a*-b` and `a&&b` are one fault each.
  let lastFaultEnd = -1;

  function reportOnce(token: Node, message: string): void {
    // Spacing has told the meanings of `*` apart in every era.
    const reportFault = token.text.startsWith('*') ? report : lenientIn2022(context);
    if (token.start !== lastFaultEnd) reportFault('operator-spacing', token, message);
    lastFaultEnd = token.end;
  }

  function checkInfix(node: Node): void {
    const operator = operatorIn(node);
    const [before, after] = [isSpacedBefore(operator), isSpacedAfter(operator)];
    if ((before && after) || !isSymbol(operator) || touchesOperands(operator)) return;
    const { source, start, end, type } = operator;
    if (source.startsWith('&&', start)) {
      report('foreign-operator', { start, end: end + 1 }, 'Carbon has no `&&`: write `and`');
      lastFaultEnd = end;
      return;
    }
    const side = before ? 'after' : after ? 'before' : 'on both sides of';
    reportOnce(operator, `Whitespace is needed ${side} the infix \`${type}\``);
  }

  function checkPrefix(node: Node): void {
    const operator = operatorIn(node);
    if (!isSymbol(operator)) return;
    if (isSpacedAfter(operator)) {
      reportOnce(operator, `No whitespace may follow the prefix \`${operator.type}\``);
    } else if (touchesOperands(operator) && !/[a-z]/.test(operator.source[operator.start - 1])) {
      reportOnce(operator, `Whitespace is needed before the prefix \`${operator.type}\``);
    }
  }

  return {
    binary_expression: checkInfix,
    assignment_statement: checkInfix,
    unary_expression: checkPrefix,
    increment_statement: checkPrefix,
  };
};
