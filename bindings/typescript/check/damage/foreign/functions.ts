// Functions and their parameters as other languages declare them.

import type { Edit } from '../../../text/edits.js';
import { insert, remove, replace } from '../../../text/fix.js';
import {
  between,
  childrenOf,
  itemsOf,
  match,
  NAME,
  optional,
  write,
  type Cure,
  type Habit,
  type Piece,
  type Run,
} from './shapes.js';
import { oneOf, type Token } from './tokens.js';
import { looksLikeType, readAngles, readSureType, readType, spellType } from './types.js';

interface Parameter {
  shape: Piece[];
  fault: string;
  spell(...runs: Run[]): string | undefined;
}

const NO_AMPERSAND = 'Carbon has no `&` parameter';

/** A value parameter is what `const T&` is for in C++. */
function spellReference(name: Run, type: Run): string {
  const [, constant, spelled] = /^(const\s+|)(.*)/s.exec(spellType(type)) ?? [];
  return `${constant ? '' : 'ref '}${name.text}: ${spelled}`;
}

const PARAMETERS: Parameter[] = [
  {
    shape: ['&', optional('mut'), 'self'],
    fault: NO_AMPERSAND,
    spell: (_, mut) => (mut.text ? 'ref self' : 'self'),
  },
  {
    shape: [NAME, ':', readType, '&'],
    fault: NO_AMPERSAND,
    spell: (name, _, type) => spellReference(name, type),
  },
  {
    shape: [NAME, ':', '&', 'mut', readType],
    fault: NO_AMPERSAND,
    spell: (name, ...rest) => spellReference(name, rest[3]),
  },
  {
    shape: [NAME, ':', 'inout', readType],
    fault: 'Carbon has no `inout`',
    spell: (name, ...rest) => spellReference(name, rest[2]),
  },
  {
    shape: ['mut', NAME, ':', readType],
    fault: 'Carbon has no `mut`',
    spell: (_, name, __, type) => `var ${name.text}: ${spellType(type)}`,
  },
  {
    shape: [readSureType, optional('&'), NAME],
    fault: "A parameter's name comes before its type",
    spell(type, reference, name) {
      // `T type` lacks only its `:`.
      if (looksLikeType(name.first)) return undefined;
      return reference.text ? spellReference(name, type) : `${name.text}: ${spellType(type)}`;
    },
  },
];

/** Each parameter of the list that is foreign. */
function cureParameters(list: Run): Cure[] {
  return itemsOf(list).flatMap((first) => {
    for (const parameter of PARAMETERS) {
      const runs = match(first, [...parameter.shape, /^[,)=]$/])?.slice(0, -1);
      const spelling = runs && parameter.spell(...runs);
      if (!spelling) continue;
      const at = between(first, runs[runs.length - 1]);
      return [write(at, parameter.fault, spelling, [replace(at, spelling)])];
    }
    return [];
  });
}

const parameterEdits = (list: Run): Edit[] => cureParameters(list).flatMap(({ edits }) => edits);

function cureTypeFirst(
  type: Run,
  name: Run,
  list: Run,
  qualifier: Run,
  after: Run,
): Cure | undefined {
  const { scope, previous } = type.first;
  // In a function, `Point p(1, 2);` makes an object.
  if (name.first.startsLine || (scope === 'block' && after.text === ';')) return undefined;
  const isMain = name.text === 'main' && scope === 'file';
  const head = `fn ${isMain ? 'Run' : name.text}`;
  const result = type.text === 'void' ? '' : ` -> ${spellType(type)}`;
  const edits = [
    replace(between(type, name), head),
    ...parameterEdits(list),
    replace({ start: list.end, end: qualifier.end }, result),
  ];
  const isEmpty = /^\(\s*(?:void\s*)?\)$/.test(list.text);
  if (isEmpty) edits.push(remove({ start: list.first.end, end: list.last.start }));
  const isInClass = /^(?:class|struct)$/.test(type.first.parent?.introducer?.text ?? '');
  if (previous?.text === 'static') edits.push(remove({ start: previous.start, end: type.start }));
  else if (isInClass) {
    const receiver = qualifier.text ? 'self' : 'ref self';
    edits.push(insert(list.first.end, isEmpty ? receiver : `${receiver}, `));
  }
  return write(type, 'A function starts with `fn`', `${head}(…)${result}`, edits);
}

/** Reads a name such as `Stack.Push`. */
function readPath(first: Token): Token | undefined {
  const found = match(first, [NAME, '.', NAME]);
  return found ? found[2].last : NAME(first);
}

/** From `<T, U: Ordered>` to `T: type, U: Ordered`. */
function spellGenerics({ text }: Run): string | undefined {
  const items = text.slice(1, -1).split(',');
  const spelled = items.flatMap((item) => {
    const found = /^(?:typename |class )?(\w+)(?:(?: ?:| extends) ?([\w.& ]+))?$/.exec(item.trim());
    return found ? [`${found[1]}: ${found.at(2) ?? 'type'}`] : [];
  });
  return spelled.length === items.length ? spelled.join(', ') : undefined;
}

function cureGenerics(angles: Run, opening: string, closing: string): Cure | undefined {
  const generics = spellGenerics(angles);
  if (!generics) return undefined;
  const spelling = opening + generics + closing;
  const edits = [replace(angles, spelling)];
  return write(angles, 'Carbon has no `<…>` parameters', spelling.trim(), edits);
}

export const FUNCTIONS: Habit[] = [
  {
    shape: ['fn', readPath, readAngles],
    cure: (_, __, angles) => cureGenerics(angles, '[', ']'),
  },
  {
    shape: [oneOf('choice class constraint interface struct enum trait'), NAME, readAngles],
    cure: (_, __, angles) => cureGenerics(angles, '(', ')'),
  },
  { shape: ['impl', readAngles], cure: (_, angles) => cureGenerics(angles, ' forall [', ']') },
  {
    shape: [
      (token) =>
        token.next?.scope === 'parameters' && token.next.parent === token
          ? token.partner
          : undefined,
    ],
    cure(list) {
      const cures = cureParameters(list);
      return cures.length > 0
        ? { ...cures[0], edits: cures.flatMap(({ edits }) => edits) }
        : undefined;
    },
  },
  {
    shape: ['fn', optional(readPath), optional('['), '(', optional(':'), readType, /^[{;]$/],
    cure(_, __, ___, list, colon, type, after) {
      // `fn F()` before a line with `G();` lacks a `{` or a `;`.
      if (
        !colon.text &&
        (type.first.startsLine ||
          (after.text === ';' && (type.text.endsWith(')') || !looksLikeType(type.first))))
      )
        return undefined;
      const range = { start: list.end, end: type.end };
      if (type.text === 'void') {
        const message = 'A function that returns nothing has no return type';
        return { at: type, message, title: 'Remove the return type', edits: [remove(range)] };
      }
      const spelling = `-> ${spellType(type)}`;
      const edits = [replace(range, ` ${spelling}`)];
      return write(colon.text ? colon : type, 'A return type follows `->`', spelling, edits);
    },
  },
  {
    starts: ['file', 'members'],
    shape: [readPath, optional('['), '(', /^(?:->|[{:])$/],
    cure(name, _, list, after) {
      const owner = name.first.parent?.introducer?.next?.text;
      if (/^(?:destructor|switch|catch|foreach)$/.test(name.text)) return undefined;
      // At file level, `f(x)->y` is a statement of a fragment.
      if (after.text === '->' && list.end === after.start) return undefined;
      // A body with members has lost `class`.
      if (
        after.text === '{' &&
        childrenOf(after).some(
          (token) => token.startsStatement && /^(?:fn|extend|impl)$/.test(token.text),
        )
      )
        return undefined;
      const edits = [insert(name.start, 'fn '), ...parameterEdits(list)];
      if (name.text !== owner && !/^(?:constructor|init)$/.test(name.text)) {
        return write(name, 'A function starts with `fn`', `fn ${name.text}`, edits);
      }
      const message = 'Carbon has no constructors: write a function such as `fn Make(…) -> Self`';
      return { at: name, message, edits };
    },
  },
  {
    starts: ['file', 'members', 'block'],
    shape: [readSureType, readPath, '(', optional('const'), /^[{;]$/],
    cure: cureTypeFirst,
  },
];
