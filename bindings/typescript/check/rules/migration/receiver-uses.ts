// Finds a function's receiver, and rewrites what refers to it.

import type { Edit } from '../../../text/edits.js';
import { replace } from '../../../text/fix.js';
import { childOfType, walk, type Node } from '../../../tree/nodes.js';
import { bindingIn, elementsOf } from '../declarations.js';
import { replaceWithWord } from './edits.js';
import { roleOf } from './names.js';

export type Method = Node<'function_declaration' | 'destructor_declaration'>;

export interface Receiver {
  /** The whole parameter, with any `var`, `unused` or `addr`. */
  element: Node;
  binding: Node<'binding_pattern'>;
  addr: Node | undefined;
}

function bindingOf(element: Node): Receiver | undefined {
  const binding = bindingIn(element);
  // The grammar has `addr` only right before a binding.
  const addr = binding?.parent?.type === 'addr_pattern' ? binding.parent.children[0] : undefined;
  return binding && { element, binding, addr };
}

function mentionsMe(list: Node | undefined): boolean {
  let isFound = false;
  if (list) {
    walk(list, (node) => {
      isFound ||= node.type === 'identifier' && node.text === 'me' && roleOf(node) === 'use';
      return !isFound && node.type !== 'block';
    });
  }
  return isFound;
}

/** In `fn F[me: type](x: me)` and `fn F[me: Shape](x: me)`, `me` is deduced like any other name. */
function isDeduced({ binding, addr }: Receiver, method: Method): boolean {
  const { phase, type } = binding.fields;
  if (phase || !childOfType(binding, ':')) return true;
  if (addr || type?.type === 'self_type') return false;
  const { implicit_parameters: implicit, parameters } = method.fields;
  const isFacet = type?.type === 'type_literal' && type.text === 'type';
  return isFacet || mentionsMe(implicit) || mentionsMe(parameters);
}

export function receiverOf(method: Method): Receiver | undefined {
  const named = (name: string, list: Node | undefined): Receiver | undefined =>
    elementsOf(list)
      .map(bindingOf)
      .find((found) => found?.binding.fields.name.text === name);
  const { implicit_parameters: implicit, parameters } = method.fields;
  const me = named('me', implicit);
  if (me && !isDeduced(me, method)) return me;
  return named('self', implicit) ?? named('self', parameters);
}

/** Every name in the method. A nested method has a receiver of its own, and is left out. */
function namesIn(method: Method): Node[] {
  const names: Node[] = [];
  walk(method, (node) => {
    if (node.type === 'identifier' || node.type === 'self') {
      if (roleOf(node) !== 'member' && node.parent !== method) names.push(node);
    }
    const isMethod = node.type === 'function_declaration' || node.type === 'destructor_declaration';
    return node === method || !isMethod || !receiverOf(node);
  });
  return names;
}

/** A use of a receiver that was a pointer, and is now the object. */
function dereferenced(use: Node): Edit[] {
  const { parent } = use;
  if (parent?.type === 'member_expression' && parent.fields.operator.type === '->') {
    return [replace(use, 'self'), replace(parent.fields.operator, '.')];
  }
  if (parent?.type === 'unary_expression' && parent.fields.operator.type === '*') {
    return [replaceWithWord(parent.fields.operator, ''), replace(use, 'self')];
  }
  return [replace(use, '(&self)')];
}

/** The edits outside the receiver itself. They are a guess if something else has its name. */
export function rewriteUses(
  method: Method,
  { binding: { fields } }: Receiver,
  losesPointer: boolean,
): { edits: Edit[]; isSure: boolean } {
  const { text: word, start } = fields.name;
  if (word === 'self' && !losesPointer) return { edits: [], isSure: true };
  const names = namesIn(method).filter((name) => name.start !== start);
  const isDeclaration = (name: Node): boolean => roleOf(name) === 'declaration';
  const namesakes = names.filter(({ text }) => text === word);
  const uses = namesakes.filter((name) => !isDeclaration(name));
  const edits = uses.flatMap((use) => (losesPointer ? dereferenced(use) : replace(use, 'self')));
  let isSure = uses.length === namesakes.length;
  // Foreign tokens have no tree to tell `*self` from `a * self`.
  if (losesPointer && uses.some(({ parent }) => parent?.type === 'token_sequence')) isSure = false;

  const rivals = word === 'self' ? [] : names.filter(({ text }) => text === 'self');
  if (rivals.some(isDeclaration)) {
    const taken = new Set(names.map(({ name }) => name));
    let fresh = 'self_';
    while (taken.has(fresh)) fresh += '_';
    for (const rival of rivals) edits.push(replace(rival, fresh));
  }
  // A `self` that the method has not declared by then is someone else's.
  if (rivals.length > 0 && !isDeclaration(rivals[0])) isSure = false;
  return { edits, isSure };
}
