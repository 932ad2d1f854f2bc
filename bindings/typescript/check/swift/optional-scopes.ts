// Where each name of a Swift file is bound, and which binding a use of it sees.

import type { Range } from '../../text/range.js';
import type { OptionalType } from './optional-types.js';

/** What makes a binding an optional. A name that is bound without it draws no warning. */
export interface Declared {
  type: OptionalType;
  /** A local is not yet bound in its own initializer. */
  from: number;
  /** The `#if` branch that it stands in, or the whole file. */
  branch: Range;
  isStatic: boolean;
}

/** Those of one type, with its extensions. */
export type Members = Map<string, Declared | undefined>;

export interface Use extends Range {
  name: string;
}

/** It lasts as long as `scope`, whose end may not be known yet. */
interface Span {
  start: number;
  scope: Range;
}

interface Binding extends Span {
  name: string;
  declared: Declared | undefined;
}

/** The code of one member of a type. */
interface MemberCode extends Span {
  members: Members;
  isStatic: boolean;
}

/** Drops the spans that are over by `offset`, and returns the one that started last. */
function innermost<Item extends Span>(stack: Item[], offset: number): Item | undefined {
  while ((stack.at(-1)?.scope.end ?? Infinity) <= offset) stack.pop();
  return stack.at(-1);
}

export class Scopes {
  readonly #spans: (Binding | MemberCode)[] = [];
  readonly #membersByType = new Map<string, Members>();

  /** All but the `wanted` names are ignored. */
  constructor(readonly wanted: ReadonlySet<string>) {}

  bind(name: string, span: Span, declared?: Declared): void {
    if (this.wanted.has(name)) this.#spans.push({ ...span, name, declared });
  }

  bindMember(name: string, members: Members, declared?: Declared): void {
    if (this.wanted.has(name)) members.set(name, members.has(name) ? undefined : declared);
  }

  membersOf(typeName: string): Members {
    const members = this.#membersByType.get(typeName) ?? new Map<string, Declared | undefined>();
    this.#membersByType.set(typeName, members);
    return members;
  }

  startMember(code: MemberCode): void {
    this.#spans.push(code);
  }

  /** The uses that surely see an optional, in source order. */
  *resolve<Item extends Use>(uses: readonly Item[]): Generator<[Item, OptionalType]> {
    const bindings = new Map<string, Binding[]>();
    const memberCode: MemberCode[] = [];

    function open(binding: Binding): void {
      const stack = bindings.get(binding.name) ?? [];
      const isSecondInScope = stack.at(-1)?.start === binding.start;
      stack.push(isSecondInScope ? { ...binding, declared: undefined } : binding);
      bindings.set(binding.name, stack);
    }

    function lookUp({ name, start }: Use): Declared | undefined {
      const binding = innermost(bindings.get(name) ?? [], start);
      const code = innermost(memberCode, start);
      if (!code || (binding && binding.start > code.start)) return binding?.declared;
      // The search ends at a type: it may inherit the name, or get it in another file. For the same
      // reason, a static member says nothing of the instance's.
      const member = code.members.get(name);
      return member?.isStatic === code.isStatic ? member : undefined;
    }

    const spans = this.#spans.sort((a, b) => a.start - b.start);
    let next = 0;
    for (const use of uses) {
      for (; next < spans.length && spans[next].start <= use.start; next++) {
        const span = spans[next];
        if ('members' in span) memberCode.push(span);
        else open(span);
      }
      const declared = lookUp(use);
      if (!declared || use.start < Math.max(declared.from, declared.branch.start)) continue;
      if (use.start < declared.branch.end) yield [use, declared.type];
    }
  }
}
