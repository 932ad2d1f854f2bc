// Operators, literals and type arguments as other languages write them.

import { insert, replace } from '../../../text/fix.js';
import {
  between,
  childrenOf,
  itemsOf,
  LONGEST_RUN,
  match,
  NAME,
  upTo,
  write,
  type Cure,
  type Habit,
  type Run,
} from './shapes.js';
import { endsOperand, isName, type Token } from './tokens.js';
import { looksLikeType, readAngles, readType, spellType } from './types.js';

const BEFORE_CONDITION = /^(?:[-+*/%&|^:]?=|<<=|[,;:?([{]|=>|return|then|else|in)$/;

function cureConditional(mark: Run, _: Run, colon: Run): Cure | undefined {
  let first = mark.first;
  for (let count = 0; first.previous && !first.startsStatement; count++) {
    const { previous } = first;
    if (BEFORE_CONDITION.test(previous.text)) break;
    if (count === LONGEST_RUN) return undefined;
    first = previous.partner ?? previous;
  }
  if (first === mark.first) return undefined;
  const spaced = ({ first: token }: Run, word: string): string =>
    (token.previous?.end === token.start ? ' ' : '') +
    word +
    (token.next?.start === token.end ? ' ' : '');
  const cure = write(mark, 'Carbon has no `?`', 'if a then b else c', [
    insert(first.start, 'if '),
    replace(mark, spaced(mark, 'then')),
    replace(colon, spaced(colon, 'else')),
  ]);
  // As a statement it would be read as the start of an `if` statement.
  if (!first.startsStatement) return cure;
  if (!match(first, [upTo(/^;$/), ';'])) return undefined;
  return { ...cure, title: undefined, edits: [insert(first.start, 'x = '), ...cure.edits] };
}

/** Reads up to the `:` that belongs to the `?` before `first`. */
function readConsequence(first: Token): Token | undefined {
  const readPart = upTo(/^[?:,=]$/);
  let last = readPart(first);
  for (let depth = 0, count = 0; last?.next?.next && count < LONGEST_RUN; count++) {
    if (last.next.text === '?') depth++;
    else if (last.next.text !== ':') return undefined;
    else if (depth-- === 0) return last;
    last = readPart(last.next.next);
  }
  return undefined;
}

/** Whether a value starts here, and no pattern or type. */
function startsValue({ previous, parent, scope, text }: Token): boolean {
  if (text === '[' && /^(?:then|else)$/.test(previous?.text ?? '')) return true;
  if (/^(?:=|return|in|[=!]=)$/.test(previous?.text ?? '')) return true;
  if (scope !== 'list' || !parent || (previous !== parent && previous?.text !== ',')) return false;
  const before = parent.previous;
  return (
    !parent.introducer &&
    !!before &&
    (isName(before) || /^(?:=|return|[(,])$/.test(before.text)) &&
    parent.scope !== 'parameters'
  );
}

function cureTuple(group: Run): Cure | undefined {
  const children = childrenOf(group);
  if (!startsValue(group.first) || children.some(({ text }) => /^(?:[;:=]|\.\.\.)$/.test(text)))
    return undefined;
  const isBrace = group.first.text === '{';
  if (isBrace && (children.length === 0 || children[0].text === '.')) return undefined;
  const needsComma = children.length > 0 && !children.some(({ text }) => text === ',');
  // `{x}` and `{x, y}` may as well be a struct's fields.
  if (isBrace && (needsComma || children.every((token) => token.text === ',' || isName(token))))
    return undefined;
  const edits = [replace(group.first, '('), replace(group.last, needsComma ? ',)' : ')')];
  return write(group.first, 'A list of values is a tuple', '(a, b)', edits);
}

function cureFields(group: Run): Cure | undefined {
  const items = itemsOf(group);
  const fields = items.flatMap((first) => {
    const field = match(first, [NAME, /^[:=]$/]);
    return field ? [field] : [];
  });
  if (fields.length === 0 || fields.length < items.length) return undefined;
  if (childrenOf(group).some(({ text }) => text === ';')) return undefined;
  const edits = fields.map(([name, colon]) => {
    const gap = colon.last.next?.start === colon.end ? ' ' : '';
    return replace(between(name, colon), `.${name.text} =${gap}`);
  });
  const [name, colon] = fields[0];
  return write(between(name, colon), 'A field has `.` and `=`', `{.${name.text} = …}`, edits);
}

export const EXPRESSIONS: Habit[] = [
  {
    shape: [/^[=!]==$/],
    cure(operator) {
      const spelling = operator.text.slice(0, 2);
      return write(operator, `Carbon has no \`${operator.text}\``, spelling, [
        replace(operator, spelling),
      ]);
    },
  },
  { shape: ['?', readConsequence, ':'], cure: cureConditional },
  {
    shape: [/^(?::|->)$/, readType, '?', /^[=;,){]$/],
    cure(_, type, mark) {
      const spelling = `Core.Optional(${spellType(type)})`;
      return write(mark, 'Carbon has no `T?`', spelling, [replace(between(type, mark), spelling)]);
    },
  },
  {
    shape: [NAME, readAngles],
    cure(name, angles) {
      const { next } = angles.last;
      const argument = angles.first.next;
      // `F(a<b, c>d)` holds two comparisons.
      if (
        name.end < angles.start ||
        (next &&
          next.text !== '(' &&
          !next.startsLine &&
          /^[\w"'-]/.test(next.text) &&
          (next.text === '-' || endsOperand(next)))
      )
        return undefined;
      if (!looksLikeType(name.first) && !(argument && looksLikeType(argument))) return undefined;
      const spelling = spellType(angles);
      const cure = write(angles, 'Carbon has no `<…>` arguments', name.text + spelling, [
        replace(angles, spelling),
      ]);
      return { ...cure, hidesUpTo: angles.end };
    },
  },
  { shape: [/^[[{]$/], cure: cureTuple },
  { shape: ['{'], cure: (group) => (startsValue(group.first) ? cureFields(group) : undefined) },
  {
    // Rust's and Go's `Point { x: 1 }`.
    shape: [(first) => (looksLikeType(first) && startsValue(first) ? first : undefined), '{'],
    cure(type, group) {
      const cure = type.first.introducer ? undefined : cureFields(group);
      if (!cure) return undefined;
      const edits = [
        replace({ start: type.start, end: group.start }, ''),
        ...cure.edits,
        insert(group.end, ` as ${type.text}`),
      ];
      const fault = 'A struct literal has no type before it';
      return { ...write(type, fault, `{.name = …} as ${type.text}`, edits), hidesUpTo: group.end };
    },
  },
];
