// Variables and types as other languages declare them.

import type { Edit } from '../../../text/edits.js';
import { insert, remove, replace } from '../../../text/fix.js';
import { skipBlanksBack } from '../../../text/lines.js';
import {
  ANY_BODY,
  between,
  breakBefore,
  childrenOf,
  drop,
  match,
  NAME,
  optional,
  quote,
  upTo,
  write,
  type Cure,
  type Habit,
  type Run,
} from './shapes.js';
import { isCloser, oneOf, type Token } from './tokens.js';
import { readSureType, readType, spellType } from './types.js';

// prettier-ignore
const INTRODUCERS: Record<string, string> = {
  struct: 'class', enum: 'choice', trait: 'interface', protocol: 'interface',
  func: 'fn', function: 'fn', fun: 'fn', def: 'fn',
  using: 'alias', typealias: 'alias', type: 'alias',
};
/** What follows the declared name. */
const AFTER_NAME: Record<string, RegExp | undefined> = { fn: /^[(<[]$/, alias: /^=$/ };

/** A `;` for a statement that its line ends, as in Go. */
function terminate(last: Token | undefined): Edit[] {
  const next = last?.next;
  return last && (!next || next.startsStatement || isCloser(next)) && last.text !== ';'
    ? [insert(last.end, ';')]
    : [];
}

const readValue = upTo(/^;$/);

function cureTypeFirst(
  constant: Run,
  type: Run,
  reference: Run,
  name: Run,
  size: Run,
): Cure | undefined {
  const after = (size.text ? size : name).last.next;
  if (name.first.startsLine || !/^[=;,]$/.test(after?.text ?? '')) return undefined;
  const length = size.text.slice(1, -1);
  const spelled = length ? `array(${spellType(type)}, ${length})` : spellType(type);
  // `const char* p` is a variable that points to constants.
  const isPointer = constant.text !== '' && spelled.endsWith('*');
  const isLet = constant.text ? !isPointer && after?.text === '=' : reference.text !== '';
  const keyword = isLet ? (constant.text ? 'let' : 'let ref') : 'var';
  const spelling = `${keyword} ${name.text}: ${isPointer ? 'const ' : ''}${spelled}`;
  const edits = [replace(between(constant, size), spelling)];
  const fault = 'A variable is declared as `var name: Type`';
  const comma = match(after, [optional(upTo(/^,$/)), ','])?.[1].first;
  if (comma && !match(after, [upTo(/^[<,]$/), '<'])) {
    const end = readValue(comma)?.end ?? comma.end;
    edits.push(remove({ start: comma.start, end }));
    return { at: type, message: `${fault}, with a declaration for each name`, edits };
  }
  if (size.text && !length)
    return { at: type, message: `${fault}, here with \`array(T, N)\``, edits };
  return write(type, fault, spelling, edits);
}

function cureNamespace(_: Run, name: Run, body: Run): Cure {
  const { source } = body.first;
  const members = childrenOf(body).filter(({ startsStatement }) => startsStatement);
  const edits = [replace({ start: name.end, end: body.first.end }, ';'), drop(source, body.last)];
  const introducer = oneOf('alias choice class constraint fn interface let namespace var');
  let isWhole = true;
  for (const member of members) {
    const found = match(member, [optional('base'), introducer, NAME]);
    if (found) edits.push(insert(found[2].start, `${name.text}.`));
    else isWhole &&= /^(?:;|impl|private|abstract)$/.test(member.text);
  }
  const cure = write(body.first, 'A namespace has no body', `namespace ${name.text};`, edits);
  const message = `${cure.message}, and declare its members as ${quote(`fn ${name.text}.F`)}`;
  if (!isWhole) return { at: cure.at, message, edits: edits.slice(0, 2) };
  const step = breakBefore(members.at(0) ?? body.last).length - breakBefore(body.last).length;
  return { ...cure, message, edits: [...edits, ...outdent(body, step)] };
}

/** Leaves a body with a block string as it is, as its lines would have to move together. */
function outdent({ first, last, text, start }: Run, step: number): Edit[] {
  if (step <= 0 || !last.startsLine || text.length > 10_000 || /'''|"""/.test(text)) return [];
  const inside = text.slice(0, skipBlanksBack(first.source, last.start) - start);
  return [...inside.matchAll(new RegExp(`(?<=\\n)[ \\t]{${step}}`, 'g'))].map(({ index }) =>
    remove({ start: start + index, end: start + index + step }),
  );
}

export const DECLARATIONS: Habit[] = [
  {
    starts: ANY_BODY,
    shape: [oneOf(Object.keys(INTRODUCERS).join(' ')), optional(oneOf('class struct')), NAME],
    cure(word, second, name) {
      const spelling = INTRODUCERS[word.text];
      const after = name.last.next?.text ?? '';
      if (!(AFTER_NAME[spelling] ?? /^[{<:(;]$/).test(after)) return undefined;
      const edits = [replace(between(word, second), spelling)];
      const cure = write(word, `Carbon declares nothing with \`${word.text}\``, spelling, edits);
      return spelling === 'fn'
        ? { ...cure, hidesUpTo: name.last.next?.partner?.end ?? name.end }
        : cure;
    },
  },
  {
    starts: ANY_BODY,
    shape: ['typedef', readType, NAME, ';'],
    cure(word, type, name) {
      const spelling = `alias ${name.text} = ${spellType(type)}`;
      return write(word, 'Carbon has no `typedef`', spelling, [
        replace(between(word, name), spelling),
      ]);
    },
  },
  {
    starts: ['members', 'file'],
    shape: [oneOf('public private protected'), ':'],
    cure(word, colon) {
      const at = between(word, colon);
      const edits = [drop(word.first.source, at)];
      const fault = `Carbon has no \`${word.text}:\``;
      return word.text === 'public'
        ? {
            at,
            edits,
            message: `${fault}: members are public by default`,
            title: 'Remove `public:`',
          }
        : { at, edits, message: `${fault}: write \`${word.text}\` before each member` };
    },
  },
  {
    starts: ['members', 'file'],
    shape: [oneOf('pub public'), /^\p{L}/u],
    cure: (word) => ({
      at: word,
      message: `Carbon has no \`${word.text}\`: declarations are public unless marked \`private\``,
      title: `Remove \`${word.text}\``,
      edits: [drop(word.first.source, word)],
    }),
  },
  {
    starts: ANY_BODY,
    shape: ['let', 'mut', NAME, optional('=')],
    cure: (word, mut, name, equals) =>
      write(between(word, mut), 'Carbon has no `let mut`', 'var', [
        replace(between(word, mut), 'var'),
        ...(equals.text ? [insert(name.end, ': auto')] : []),
      ]),
  },
  {
    starts: ANY_BODY,
    shape: [oneOf('const val constexpr'), NAME, /^[:=]$/],
    cure: (word, name, after) =>
      write(word, `A constant is not declared with \`${word.text}\``, 'let', [
        replace(word, 'let'),
        ...(after.text === '=' ? [insert(name.end, ': auto')] : []),
      ]),
  },
  {
    starts: ANY_BODY,
    shape: [NAME, ':=', readValue],
    cure: (name, operator, value) =>
      write(operator, 'Carbon has no `:=`', `var ${name.text}: auto =`, [
        replace(between(name, operator), `var ${name.text}: auto =`),
        ...terminate(value.last),
      ]),
  },
  {
    starts: ANY_BODY,
    shape: [optional(oneOf('const constexpr')), readSureType, optional('&'), NAME, optional('[')],
    cure: (constant, type, reference, name, size) =>
      // `A & b;` is an expression.
      reference.text && name.last.next?.text !== '='
        ? undefined
        : cureTypeFirst(constant, type, reference, name, size),
  },
  {
    starts: ANY_BODY,
    shape: [NAME, ':', readType, optional(/^[=;,]$/)],
    cure(name, _, type, after) {
      const ending = after.text ? [] : terminate(type.last);
      if (!after.text && ending.length === 0) return undefined;
      if (after.text === ',' && name.first.scope !== 'members') return undefined;
      if (after.text === ',') ending.push(replace(after, ';'));
      const keyword = name.first.parent?.introducer?.text === 'interface' ? 'let' : 'var';
      const spelling = `${keyword} ${name.text}: ${type.text}`;
      const edits = [insert(name.start, `${keyword} `), ...ending];
      return write(name, 'A declaration starts with a keyword', spelling, edits);
    },
  },
  {
    shape: ['class', NAME, optional('('), ':', optional('public'), readType, upTo(/^\{$/), '{'],
    cure: (_, __, parameters, colon, ___, ____, others) => ({
      at: colon,
      message:
        'A class names its base in `extend base: B;`, and each interface in `extend impl as I`',
      edits: [remove({ start: parameters.end, end: others.end })],
    }),
  },
  {
    shape: ['class', NAME, optional('('), ':', optional('public'), readType, '{'],
    cure(_, __, parameters, colon, ___, base, body) {
      const spelling = `extend base: ${spellType(base)};`;
      const first = body.first.next ?? body.last;
      const isEmpty = first === body.last;
      const gap = breakBefore(first) + (isEmpty && first.startsLine ? '  ' : '');
      return write(colon, 'A class names its base in its body', spelling, [
        remove({ start: parameters.end, end: base.end }),
        insert(body.first.end, gap + spelling + (first.start === body.first.end ? ' ' : '')),
      ]);
    },
  },
  {
    starts: ANY_BODY,
    shape: ['impl', readType, 'for', readType],
    cure(_, constraint, word, type) {
      const spelling = `${spellType(type)} as ${spellType(constraint)}`;
      const edits = [replace(between(constraint, type), spelling)];
      return write(word, 'An `impl` names the type first', `impl ${spelling}`, edits);
    },
  },
  {
    starts: ['file', 'members'],
    shape: ['namespace', readType, '{'],
    cure: cureNamespace,
  },
];
