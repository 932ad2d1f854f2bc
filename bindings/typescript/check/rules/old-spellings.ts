// Spellings that Carbon has had since 2022, and has no longer.

import { NEWER_KEYWORDS } from '../../generated/words.js';
import { replace, safeFix } from '../../text/fix.js';
import { childOfType, type Node } from '../../tree/nodes.js';
import { elementsOf, hasModifier, isReceiver, ownerOf } from './declarations.js';
import type { RuleSet } from './rule-set.js';

export const oldSpellingRules: RuleSet = ({ report }) => {
  const old = (node: Node, advice: string): void => report('old-spelling', node, advice);
  const retired = (advice: string) => (token: Node) =>
    old(token, `\`${token.text}\` is retired: ${advice}`);

  function checkName(node: Node): void {
    const name = node.children.find(({ field }) => field === 'name');
    const first = name?.type === 'qualified_name' ? name.children[0] : name;
    if (first?.text !== 'Core' && first?.text !== 'Cpp') return;
    old(first, `\`${first.text}\` is a keyword today: write \`r#${first.text}\``);
  }

  return {
    class_declaration: checkName,
    namespace_declaration: checkName,
    ':!': retired('write `:`, with `generic` before the name where the default is run time'),
    addr: retired('write `ref self`'),
    api: retired('leave it out'),
    destructor: retired('write `fn destroy`'),
    external: retired('write `impl`, and `extend impl` for the other kind'),
    is(token) {
      const fix = safeFix('Write `impls`', replace(token, 'impls'));
      report('old-spelling', token, '`is` is retired: write `impls`', fix);
    },

    extends(token) {
      const isClass = token.parent?.type === 'class_declaration';
      retired(isClass ? 'write `extend base: B;` in the class' : 'write `extend require impls I;`')(
        token,
      );
    },

    extend_declaration({ children: [keyword] }) {
      if (keyword.type === 'extend')
        old(keyword, '`extend I;` is retired: write `extend require impls I;`');
    },

    file_role(node) {
      if (node.text === 'impl')
        old(node, 'A final `impl` is retired: write it first, as in `impl package P;`');
    },

    function_declaration(node) {
      const modifier = hasModifier(node, 'impl');
      if (modifier) old(modifier, '`impl fn` is retired: write `override fn`');
    },

    impl_declaration(node) {
      const owner = ownerOf(node)?.type;
      if (
        node.fields.body ||
        (owner !== 'interface_declaration' && owner !== 'constraint_declaration')
      )
        return;
      old(
        childOfType(node, 'impl') ?? node,
        '`impl as I;` is retired here: write `require impls I;`',
      );
    },

    implicit_parameter_list(node) {
      // In a lambda, `[self]` is a capture. `addr` has its own warning.
      const receiver = elementsOf(node).find(isReceiver);
      if (
        !receiver ||
        receiver.type === 'addr_pattern' ||
        node.parent?.type === 'lambda_expression'
      )
        return;
      old(receiver, 'A receiver in `[…]` is retired: write `self` first in `(…)`');
    },

    array_type(node) {
      if (node.children[0].type === '[') old(node, '`[T; N]` is retired: write `array(T, N)`');
    },

    identifier(node) {
      const { text } = node;
      // A misused `array` type is an error of its own.
      if (text === 'array' && node.field !== 'name') return;
      if (NEWER_KEYWORDS.has(text) && node.parent?.type !== 'token_sequence') {
        old(node, `\`${text}\` is a keyword today: as a name it is written \`r#${text}\``);
      }
    },
  };
};
