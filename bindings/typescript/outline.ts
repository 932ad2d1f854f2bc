import { childOfType, walk, type Node, type NodeType, type Range } from './nodes.js';
import type { Tree } from './tree.js';

const KINDS = {
  package_declaration: 'package',
  namespace_declaration: 'namespace',
  alias_declaration: 'alias',
  function_declaration: 'function',
  destructor_declaration: 'destructor',
  class_declaration: 'class',
  choice_declaration: 'choice',
  alternative: 'alternative',
  interface_declaration: 'interface',
  constraint_declaration: 'constraint',
  impl_declaration: 'impl',
  let_declaration: 'constant',
  variable_declaration: 'variable',
} as const satisfies Partial<Record<NodeType, string>>;

type Listed = Node<keyof typeof KINDS>;

export interface OutlineItem extends Range {
  kind: (typeof KINDS)[keyof typeof KINDS];
  name: string;
  /** With the enclosing declarations and the name's own qualifiers, and without parameters. */
  qualifiedName: string;
  children: OutlineItem[];
}

/** Qualified names grow with the depth, and callers recurse over `children`. */
const MAX_OUTLINE_DEPTH = 1000;

function implName(node: Node<'impl_declaration' | 'impl_name'>): string {
  const { type, constraint } = node.fields;
  const facet = constraint?.type === 'where_expression' ? constraint.fields.type : constraint;
  return `(${type ? `${type.text} ` : ''}as ${facet?.text ?? ''})`.replace(/\s+/g, ' ');
}

function nameParts(name: Node | undefined): string[] {
  if (name?.type === 'qualified_name') {
    return [...name.fields.qualifier, name.fields.name].flatMap(nameParts);
  }
  if (name?.type === 'parameterized_name') return [name.fields.name.text];
  if (name?.type === 'impl_name') return [implName(name)];
  return name && !name.isMissing ? [name.text] : [];
}

/** The bindings of a pattern, but not those of a lambda in a type or a default value. */
function bindingsOf(pattern: Node): Node<'binding_pattern'>[] {
  const bindings: Node<'binding_pattern'>[] = [];
  walk(pattern, (node) => {
    if (node.type === 'binding_pattern') bindings.push(node);
    return !node.is('expression');
  });
  return bindings;
}

/** A `let` or `var` may declare several names. */
function declaredNames(node: Listed): string[][] {
  if (node.type === 'let_declaration' || node.type === 'variable_declaration') {
    if (node.parent?.type === 'block') return [];
    const names = bindingsOf(node.fields.pattern).map(({ fields }) => fields.name);
    return names.filter(({ type }) => type !== 'wildcard').map(nameParts);
  }
  const parts = nameParts(node.fields.name);
  if (node.type === 'destructor_declaration') return [[...parts, 'destructor']];
  return [node.type === 'impl_declaration' && !node.fields.name ? [implName(node)] : parts];
}

function kindOf(node: Listed): OutlineItem['kind'] {
  const name = childOfType(node, 'qualified_name') ?? node;
  return childOfType(name, 'destructor_name') ? 'destructor' : KINDS[node.type];
}

function isListed(node: Node): node is Listed {
  return node.type in KINDS;
}

export function outline(tree: Tree): OutlineItem[] {
  const items: OutlineItem[] = [];
  const enclosing: OutlineItem[] = [];
  const visit = (node: Node): undefined => {
    if (!isListed(node)) return;
    const { start, end } = node;
    while (enclosing.length > 0 && enclosing[enclosing.length - 1].end <= start) enclosing.pop();
    if (enclosing.length >= MAX_OUTLINE_DEPTH) {
      throw new RangeError(`Declarations nest more than ${MAX_OUTLINE_DEPTH} deep`);
    }
    const parent = enclosing.at(-1);
    for (const parts of declaredNames(node)) {
      const name = parts.at(-1);
      if (name === undefined) continue;
      const qualifiedName = (parent ? [parent.qualifiedName, ...parts] : parts).join('.');
      const item = { kind: kindOf(node), name, qualifiedName, start, end, children: [] };
      (parent?.children ?? items).push(item);
      if (enclosing.at(-1) === parent) enclosing.push(item);
    }
  };
  for (const item of tree.topLevel()) walk(item, visit);
  return items;
}
