// What the grammar accepts anywhere, and Carbon only in one place.

import { SUBTYPES } from '../generated/node-types.js';
import { childOfType, type Node } from '../nodes.js';
import { hasModifier } from './declarations.js';
import type { RuleSet, Rules } from './rules.js';

/** Carbon's own tests hold several files in one, each after such a comment. */
const FILE_SEPARATOR = /^\/\/ --- *\S+\.carbon\s*$/;

export const placementRules: RuleSet = ({ report }) => {
  let hasHeader = false;
  // An import or a lone `;`: either may stand before an import, but not before `package`.
  let hasStarted = false;
  let hasOtherDeclaration = false;

  function checkHeader(node: Node<'package_declaration' | 'library_declaration'>): void {
    const keyword = node.type === 'package_declaration' ? 'package' : 'library';
    if (hasHeader) {
      report('misplaced-package', node, 'A file has only one `package` or `library` declaration');
    } else if (hasStarted || hasOtherDeclaration || node.parent?.parent) {
      report('misplaced-package', node, `\`${keyword}\` must be the first declaration of its file`);
    }
    hasHeader = true;
  }

  function checkImport(node: Node<'import_declaration'>): void {
    if (hasOtherDeclaration || node.parent?.parent) {
      report('misplaced-import', node, 'Imports must come before all declarations but `package`');
    }
    const { name } = node.fields;
    if (name && hasModifier(node, 'export')) {
      report(
        'bad-declaration',
        name,
        '`export import` takes a library of this package, not a package',
      );
    }
    hasStarted = true;
  }

  function checkDeclaration(node: Node): void {
    hasOtherDeclaration = true;
    if (node.type === 'inline_declaration' && node.parent?.type === 'block') {
      report(
        'bad-declaration',
        childOfType(node, 'inline') ?? node,
        '`inline Cpp` cannot stand in a function',
      );
    }
  }

  function checkStatement(node: Node): void {
    if (node.parent?.type !== 'source_file') return;
    report(
      'misplaced-statement',
      node,
      'A statement cannot stand at file level: move it into a function',
    );
  }

  const forEach = (supertype: string, rule: (node: Node) => void): Rules =>
    Object.fromEntries(SUBTYPES[supertype]?.map((type) => [type, rule]) ?? []);

  return {
    ...forEach('statement', checkStatement),
    ...forEach('declaration', checkDeclaration),
    package_declaration: checkHeader,
    library_declaration: checkHeader,
    import_declaration: checkImport,
    comment(node) {
      if (node.parent?.parent || !FILE_SEPARATOR.test(node.text)) return;
      hasHeader = hasStarted = hasOtherDeclaration = false;
    },
    empty_declaration(node) {
      hasStarted = true;
      if (node.parent?.type !== 'block') return;
      report('unexpected-token', node, 'Unexpected `;`: Carbon has no empty statement');
    },
  };
};
