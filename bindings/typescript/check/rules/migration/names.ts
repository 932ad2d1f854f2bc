// What an identifier does where it stands.

import type { Node } from '../../../tree/nodes.js';

const DESIGNATORS = new Set([
  'designator',
  'field_initializer',
  'field_type',
  'field_pattern',
  'field_form',
]);

/** A `member` is looked up in something else, as in `a.x` and `{.x = 1}`. A `use` is in scope. */
export function roleOf(name: Node): 'declaration' | 'member' | 'use' {
  const { field, parent } = name;
  if (field === 'member') return 'member';
  if (parent?.type === 'token_sequence') {
    return name.source[name.start - 1] === '.' ? 'member' : 'use';
  }
  if (field !== 'name' || !parent) return 'use';
  if (DESIGNATORS.has(parent.type)) return 'member';
  const isUse =
    parent.type === 'each_name' ? parent.field !== 'name' : parent.field === 'qualifier';
  return isUse || parent.type === 'alternative_pattern' ? 'use' : 'declaration';
}

export interface PatternPlace {
  /** The parameter list, declaration, `for` or `case` that holds the whole pattern. */
  holder: Node;
  isInVar: boolean;
}

function isInPattern({ type, parent }: Node): boolean {
  const isArguments = type === 'parameter_list' && parent?.type === 'alternative_pattern';
  return isArguments || type.endsWith('_pattern') || type === 'each_name';
}

/** Patterns can nest deeply, so each level is climbed once. */
const places = new WeakMap<Node, PatternPlace>();

export function placeOf(pattern: Node): PatternPlace {
  const path: Node[] = [];
  let top = pattern;
  for (; top.parent && isInPattern(top) && !places.has(top); top = top.parent) path.push(top);
  let place = places.get(top) ?? { holder: top, isInVar: top.type === 'variable_declaration' };
  for (const node of path.reverse()) {
    if (node.type === 'var_pattern') place = { ...place, isInVar: true };
    places.set(node, place);
  }
  return place;
}
