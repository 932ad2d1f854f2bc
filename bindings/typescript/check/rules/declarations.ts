// Declarations and statements whose shape no era of Carbon accepts.

import { childOfType, type Node } from '../../tree/nodes.js';
import { lenientIn2022, type RuleSet } from './rule-set.js';

export function hasModifier(node: Node, word: string): Node | undefined {
  return node.children.find(
    ({ type, children }) => type === 'modifier' && children[0].type === word,
  );
}

/** The name that a pattern binds, under `addr`, `var` and `unused`. */
function boundName(pattern: Node): Node | undefined {
  while (
    pattern.type === 'addr_pattern' ||
    pattern.type === 'var_pattern' ||
    pattern.type === 'unused_pattern'
  ) {
    pattern = pattern.fields.pattern;
  }
  return pattern.type === 'binding_pattern' ? pattern.fields.name : undefined;
}

export function isReceiver(pattern: Node): boolean {
  const name = boundName(pattern)?.text;
  return name === 'self' || name === 'me';
}

export function elementsOf(list: Node | undefined): Node[] {
  return list?.children.filter(({ isNamed, type }) => isNamed && type !== 'comment') ?? [];
}

/** The declaration whose body holds `node`. */
export function ownerOf(node: Node): Node | undefined {
  return node.parent?.type === 'declaration_list' ? node.parent.parent : undefined;
}

export const declarationRules: RuleSet = (context) => {
  const { report } = context;
  const reportMatch = lenientIn2022(context);

  function checkDestructor(node: Node<'function_declaration' | 'destructor_declaration'>): void {
    const { implicit_parameters: implicit, parameters, return_type: returnType } = node.fields;
    const all = [...elementsOf(implicit), ...elementsOf(parameters)];
    const receiver = all.find(isReceiver);
    const extra = all.find((parameter) => parameter !== receiver);
    if (extra) report('destructor-signature', extra, 'A destructor takes no parameter but `self`');
    if (returnType) report('destructor-signature', returnType, 'A destructor has no return type');
  }

  return {
    destructor_declaration: checkDestructor,

    destructor_name({ parent }) {
      const declaration = parent?.type === 'qualified_name' ? parent.parent : parent;
      if (declaration?.type !== 'function_declaration') return;
      // Outside a class, `destroy` names an ordinary function.
      if (declaration !== parent || ownerOf(declaration)?.type === 'class_declaration') {
        checkDestructor(declaration);
      }
    },

    import_declaration(node) {
      const { name } = node.fields;
      if (!name || !hasModifier(node, 'export')) return;
      const message = '`export import` takes a library of this package, not a package';
      report('bad-declaration', name, message);
    },

    inline_declaration({ fields: { name } }) {
      if (name.text !== 'Cpp') report('bad-declaration', name, 'Only `Cpp` has inline code');
    },

    let_declaration(node) {
      if (ownerOf(node)?.type !== 'interface_declaration') return;
      const { pattern } = node.fields;
      if (pattern.type === 'binding_pattern' && pattern.children[0].type === 'identifier') return;
      report('bad-declaration', pattern, 'An associated constant is one name and its type');
    },

    case_list(node) {
      if (node.parent?.hasError) return;
      const cases = elementsOf(node);
      if (cases.length === 0) reportMatch('bad-match', node, 'A `match` needs at least one case');
      const fallback = cases.findIndex(
        (item) => item.type === 'match_default' && !item.fields.guard,
      );
      const unreachable = fallback < 0 ? undefined : cases.at(fallback + 1);
      if (unreachable)
        reportMatch('bad-match', unreachable.children[0], 'No case may follow `default`');
    },

    requirement({ fields: { left, operator } }) {
      if (operator.type !== '=' || !childOfType(left, 'self_type')) return;
      report('bad-requirement', left, 'Only a member can be rewritten with `=`: write `.Self ==`');
    },
  };
};
