// Warns of an `Optional(T)` that is interpolated with no `default:`.

import type { Node } from '../nodes.js';
import type { RuleSet } from './rules.js';

interface Binding {
  isOptional: boolean;
  /** The name is in scope from here: after its declaration, so not in its own initializer. */
  from: number;
  to: number;
}

const SCOPES =
  /^(block|declaration_list|source_file|match_case|for_statement|lambda_expression|alternative|(?!let_|variable_)\w+_declaration)$/;

function isOptional(type: Node | undefined): boolean {
  if (type?.type === 'parenthesized_expression') return isOptional(type.fields.value);
  if (type?.type === 'unary_expression' && type.fields.operator.type === 'const') {
    return isOptional(type.fields.operand);
  }
  return type?.type === 'call_expression' && /^(Core\.)?Optional$/.test(type.fields.function.text);
}

// A pattern nested deeper than this gets no warning, which keeps the search short.
const DEEPEST_PATTERN = 64;

function bindingOf(pattern: Node<'binding_pattern'>): Binding | undefined {
  let from = pattern.end;
  let scope = pattern.parent;
  for (let depth = 0; scope && depth < DEEPEST_PATTERN; depth++, scope = scope.parent) {
    if (scope.type === 'let_declaration' || scope.type === 'variable_declaration') from = scope.end;
    if (!SCOPES.test(scope.type)) continue;
    if (scope.type === 'for_statement') from = scope.fields.body.start;
    return { isOptional: isOptional(pattern.fields.type), from, to: scope.end };
  }
  return undefined;
}

const plain = (name: Node): string => name.text.replace(/^r#/, '');

export const optionalRules: RuleSet = ({ report }) => {
  /** Only the names that some binding has made optional. The innermost binding comes last. */
  const bindings = new Map<string, Binding[]>();

  function inScope(name: string, offset: number): Binding[] {
    const stack = bindings.get(name) ?? [];
    while ((stack.at(-1)?.to ?? Infinity) <= offset) stack.pop();
    return stack;
  }

  return {
    binding_pattern(node) {
      if (bindings.size === 0 && !node.text.includes('Optional')) return;
      const name = plain(node.fields.name);
      const binding =
        bindings.has(name) || isOptional(node.fields.type) ? bindingOf(node) : undefined;
      if (!binding) return;
      const stack = inScope(name, node.start);
      stack.push(binding);
      bindings.set(name, stack);
    },

    interpolation(node) {
      const all = node.children.filter((child) => child.type === 'interpolation_argument');
      const first = all.at(0)?.fields;
      if (!first || first.label || first.value.type !== 'identifier') return;
      if (all.some(({ fields }) => fields.label?.text.trim() === 'default')) return;
      const { value } = first;
      const binding = inScope(plain(value), value.start).findLast(
        ({ from }) => from <= value.start,
      );
      if (!binding?.isOptional) return;
      const message = `\`${value.text}\` is an \`Optional\`, and would show as its wrapper: add a \`default:\` argument`;
      report('optional-interpolation', value, message);
    },
  };
};
