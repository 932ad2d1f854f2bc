// A binding is for run time or for compile time, by its keyword or else by where it stands.

import { replace, safeFix, unsafeFix, type Fix } from '../../text/fix.js';
import { childOfType, type Node } from '../../tree/nodes.js';
import { isReceiver } from './declarations.js';
import { dropWord } from './drop.js';
import type { Report } from './rule-set.js';

/** What surrounds a pattern. */
export interface Place {
  readonly isCompileTime: boolean;
  /** The keywords of the patterns or the declaration around it. */
  readonly var?: Node;
  readonly unused?: Node;
}

const COMPILE_TIME_OWNERS = new Set([
  'class_declaration',
  'interface_declaration',
  'constraint_declaration',
  'choice_declaration',
  'parameterized_name',
]);

/** Whether `node` is a list whose bindings are for compile time by default. */
export function isCompileTimeList({ type, parent }: Node): boolean {
  if (type === 'implicit_parameter_list') return true;
  return type === 'parameter_list' && COMPILE_TIME_OWNERS.has(parent?.type ?? '');
}

export function guessWithout(word: Node): Fix {
  return unsafeFix(`Remove \`${word.type}\``, dropWord(word));
}

export function fixRedundant(word: Node): Fix {
  return safeFix(`Remove \`${word.type}\``, dropWord(word));
}

/** Only where `var` applies to this binding alone, as the others may need it. */
function guessWithoutVar(keyword: Node, binding: Node): Fix | undefined {
  const owner = keyword.parent;
  if (binding.parent?.start !== owner?.start) return undefined;
  if (owner?.type === 'var_pattern') return guessWithout(keyword);
  return unsafeFix('Write `let`', replace(keyword, 'let'));
}

/** Reports the first fault only, as the cure of one often cures the next. */
export function checkBinding(binding: Node<'binding_pattern'>, place: Place, report: Report): void {
  // The commonest binding, `n: i32`, has nothing to get wrong.
  const { children } = binding;
  if (children.at(1)?.type === ':' && !(place.var && place.isCompileTime)) return;

  const { phase, name } = binding.fields;
  const [ref, form, bang] = (['ref', ':?', ':!'] as const).map((type) =>
    childOfType(binding, type),
  );
  const isAsked = phase ? phase.type !== 'runtime' : place.isCompileTime && !isReceiver(binding);
  const isCompileTime = bang !== undefined || (isAsked && name.type !== 'self');
  const fault = (token: Node, message: string, fix?: Fix): void =>
    report('bad-pattern', token, message, fix);

  if (ref && place.var) {
    fault(ref, 'A `ref` binding cannot stand inside `var`', guessWithout(ref));
  } else if (ref && form) {
    fault(ref, 'A `:?` binding takes no `ref`', guessWithout(ref));
  } else if (ref && isCompileTime) {
    fault(ref, '`ref` needs a run-time binding', guessWithout(ref));
  } else if (place.var && (form || (isCompileTime && !bang))) {
    const message = `A ${form ? '`:?`' : 'compile-time'} binding cannot stand inside \`var\``;
    const fix = guessWithoutVar(place.var, binding);
    const token = form ?? phase;
    // Until 2026 the parser took `[var n: i32]`, and `var T:! type`, whose `:!` has its own warning.
    if (token) fault(token, message, fix);
    else report('old-spelling', name, `${message} today`, fix);
  } else if (phase?.type === 'template' && (form || !isCompileTime)) {
    fault(
      phase,
      `${form ? 'A `:?` binding' : '`self`'} takes no \`template\``,
      guessWithout(phase),
    );
  } else if (!form && phase?.type === (place.isCompileTime ? 'generic' : 'runtime')) {
    const message = `\`${phase.type}\` is the default here, and may not be repeated`;
    fault(phase, message, fixRedundant(phase));
  }
}
