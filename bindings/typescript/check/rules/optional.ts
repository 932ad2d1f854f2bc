// Warns of an `Optional(T)` that is interpolated with no `default:`.

import { insert, unsafeFix } from '../../text/fix.js';
import type { Range } from '../../text/range.js';
import type { Node } from '../../tree/nodes.js';
import type { FileRule } from './rule-set.js';

/** A name in an interpolation, the body of a class, or the range in which a name is bound. */
type Fact = Range &
  (
    | { kind: 'use'; name: string; text: string }
    | { kind: 'members' }
    // A member or global is bound to the end of its owner, which is not part of its declaration.
    | { kind: 'binding'; name: string; isOptional: boolean; lastsBeyond: boolean }
  );

type Binding = Range & { isOptional: boolean };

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

/** It starts after its declaration, so that the name is not bound in its own initializer. */
function scopeOf(pattern: Node): (Range & { lastsBeyond: boolean }) | undefined {
  let start = pattern.end;
  let scope = pattern.parent;
  for (let depth = 0; scope && depth < DEEPEST_PATTERN; depth++, scope = scope.parent) {
    if (scope.type === 'let_declaration' || scope.type === 'variable_declaration')
      start = scope.end;
    if (!SCOPES.test(scope.type)) continue;
    if (scope.type === 'for_statement') start = scope.fields.body.start;
    const lastsBeyond = scope.type === 'declaration_list' || scope.type === 'source_file';
    return { start, end: lastsBeyond ? start : scope.end, lastsBeyond };
  }
  return undefined;
}

/** Drops the ranges at the end of the stack that are over by `offset`. */
function openAt<Item extends Range>(stack: Item[], offset: number): Item[] {
  while ((stack.at(-1)?.end ?? Infinity) <= offset) stack.pop();
  return stack;
}

export const optionalRule: FileRule<Fact> = {
  gather(note) {
    const opener = /\\#*\(|$/g;
    let nextOpener = -1;
    /** Most scopes hold no interpolation, and their bindings need no note. */
    function mayInterpolate({ source, start }: Node, end: number): boolean {
      if (nextOpener < start) {
        opener.lastIndex = start;
        nextOpener = opener.exec(source)?.index ?? Infinity;
      }
      return nextOpener < end;
    }

    return {
      declaration_list: ({ start, end }) => note({ kind: 'members', start, end }),

      binding_pattern(node) {
        const scope = scopeOf(node);
        if (!scope || !(scope.lastsBeyond || mayInterpolate(node, scope.end))) return;
        const { name = '', fields } = node;
        note({ kind: 'binding', ...scope, name, isOptional: isOptional(fields.type) });
      },

      interpolation(node) {
        const all = node.children.filter((child) => child.type === 'interpolation_argument');
        const first = all.at(0)?.fields;
        if (!first || first.label || first.value.type !== 'identifier') return;
        if (all.some(({ fields }) => fields.label?.text.trim() === 'default')) return;
        const { start, end, name = '', text } = first.value;
        note({ kind: 'use', start, end, name, text });
      },
    };
  },

  judge(report) {
    const owners: Range[] = [];
    /** Only the names that some binding has made optional. The innermost binding comes last. */
    const bindings = new Map<string, Binding[]>();

    function bind({ name, start, end, isOptional, lastsBeyond }: Fact & { kind: 'binding' }): void {
      if (!isOptional && !bindings.has(name)) return;
      // The last character of the declaration is inside its owner, and what follows may not be.
      if (lastsBeyond) end = openAt(owners, start - 1).at(-1)?.end ?? Infinity;
      const stack = openAt(bindings.get(name) ?? [], start - 1);
      stack.push({ start, end, isOptional });
      bindings.set(name, stack);
    }

    function checkUse(use: Fact & { kind: 'use' }): void {
      const isBound = ({ start, end }: Range): boolean => start <= use.start && use.start < end;
      if (!openAt(bindings.get(use.name) ?? [], use.start).findLast(isBound)?.isOptional) return;
      const message = `\`${use.text}\` is an \`Optional\`, and would show as its wrapper: add a \`default:\` argument`;
      const fix = unsafeFix('Add a `default:`', insert(use.end, ', default: ""'));
      report('optional-interpolation', use, message, fix);
    }

    return {
      see(fact) {
        if (fact.kind === 'members') openAt(owners, fact.start).push(fact);
        else if (fact.kind === 'binding') bind(fact);
        else checkUse(fact);
      },
    };
  },
};
