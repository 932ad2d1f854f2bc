// Conditions, loops and results as other languages write them.

import type { Edit } from '../../../text/edits.js';
import { insert, remove, replace } from '../../../text/fix.js';
import {
  between,
  childrenOf,
  LONGEST_RUN,
  match,
  NAME,
  optional,
  runOf,
  upTo,
  write,
  type Cure,
  type Habit,
  type Run,
} from './shapes.js';
import { endsOperand, isWord, KEYWORD, lastOf, oneOf, type Token } from './tokens.js';
import { looksLikeType, readType, spellType } from './types.js';

const readToSemicolon = upTo(/^;$/);
const readToBody = upTo(/^(?:\{|then|else|=>|=)$/);
const CONTROL = oneOf('if while for');

/** The last token of a statement such as `F();` or `while (a) if (b) F(); else G();`. */
function endOfStatement(first: Token | undefined): Token | undefined {
  let openIfs = 0;
  for (let count = 0; first && count < LONGEST_RUN; count++) {
    const header = match(first, [CONTROL, '(']);
    if (header) {
      if (first.text === 'if') openIfs++;
      first = header[1].last.next;
      continue;
    }
    const last: Token | undefined =
      first.text === '{' ? first.partner : match(first, [upTo(/^else$/), ';'])?.[1].last;
    if (last?.next?.text !== 'else' || openIfs-- === 0) return last;
    first = last.next.next;
  }
  return undefined;
}

/** Braces for the statement after `header`, if it has none. */
function embrace(header: Token): { edits: Edit[]; last: Token } | undefined {
  const first = header.next;
  const last = endOfStatement(first);
  if (!first || !last) return undefined;
  if (first.text === '{') return { edits: [], last };
  // `if (a) and b` and `if (a) then b` go on with the condition, and `if (a) - b` may.
  const starts = isWord(first)
    ? !/^(?:and|or|as|then)$/.test(first.text)
    : /^(?:\+\+|--|\*)$/.test(first.text) && first.next?.start === first.end;
  if (!starts) return undefined;
  if (!first.startsLine)
    return { edits: [insert(first.start, '{ '), insert(last.end, ' }')], last };
  const { source } = header;
  const [, lineBreak, margin] =
    /(\r?\n|)([ \t]*)[^\n]*$/.exec(source.slice(Math.max(0, header.start - 400), header.start)) ??
    [];
  const after = last.next;
  const rest = /^[ \t]*\/\/[^\r\n]*/.exec(source.slice(last.end, after?.start))?.[0] ?? '';
  const closer =
    after?.text === 'else'
      ? insert(after.start, '} ')
      : insert(last.end + rest.length, `${lineBreak || '\n'}${margin}}`);
  return { edits: [insert(header.end, ' {'), closer], last };
}

function cureBraces(keyword: Run, condition: Run): Cure | undefined {
  if (keyword.first.previous?.text === 'else') return undefined;
  const edits: Edit[] = [];
  let at: Token | undefined;
  let owner = keyword.first;
  for (let header = condition.last; ;) {
    const body = embrace(header);
    if (!body) break;
    if (body.edits.length > 0) at ??= owner;
    edits.push(...body.edits);
    const next = body.last.next;
    if (owner.text !== 'if' || next?.text !== 'else') break;
    const chained = match(next.next, ['if', '(']);
    [owner, header] = chained ? [chained[0].first, chained[1].last] : [next, next];
  }
  if (!at) return undefined;
  const message = `The body of \`${at.text}\` needs braces: write \`{ … }\` around it`;
  return { at, message, title: 'Add the braces', edits };
}

const RANGE_LOOP = 'for (i: i32 in Core.Range(n))';

function cureThreeParts(keyword: Run, header: Run): Cure | undefined {
  const parts = childrenOf(header);
  if (parts.filter(({ text }) => text === ';').length !== 2) return undefined;
  const fault = 'Carbon has no `for` with three parts';
  const inside = { start: header.first.end, end: header.last.start };
  const [, name, from, operator, limit] =
    /^\((?:var |let |int |auto |size_t |i32 )?(\w+)(?:: ?(?:i32|auto))? ?= ?([\w.]+); ?\1 ?(<=?) ?([\w.()]+(?: [-+*/] [\w.()]+)*); ?(?:\+\+\1|\1\+\+|\1 ?\+= ?1|\1 = \1 \+ 1)\)$/.exec(
      header.text.slice(0, 300),
    ) ?? ([] as (string | undefined)[]);
  if (name && from && limit) {
    const spelling = `${name}: i32 in ${spellRange(from, limit, operator === '<=')}`;
    const cure = write(keyword, fault, `for (${spelling})`, [replace(inside, spelling)]);
    return { ...cure, message: `${cure.message}, or use \`while\`` };
  }
  const message = `${fault}: use \`while\`, or \`${RANGE_LOOP}\``;
  return { at: keyword, message, edits: [replace(inside, '_: auto in x')] };
}

function spellRange(from: string, to: string, isInclusive: boolean): string {
  if (from === '0' && !isInclusive) return `Core.Range(${to})`;
  return `Core.InclusiveRange(${from}, ${isInclusive ? to : `${to} - 1`})`;
}

/** Cures `item in items`, with `Type item`, `let item`, `of`, `:` or `0..n` in it. */
function cureLoopHeader(first: Token | undefined, hasParentheses: boolean): Cure | undefined {
  const tail = [NAME, oneOf('in of :'), readToBody];
  const runs =
    match(first, [optional(oneOf('let const var')), NAME, ':', readType, 'in', readToBody]) ??
    match(first, [optional(oneOf('let const var')), ...tail]) ??
    match(first, [readType, optional('&'), ...tail]);
  if (!first || !runs) return undefined;
  const [word, values] = runs.slice(-2);
  const isTypeLast = runs.length === 6;
  // `for (x: i32 in a)` is Carbon, and `for (x in a)` has a rule of its own.
  const isCarbon = word.text === 'in' && runs.length !== 5 && !/^(?:let|const)$/.test(first.text);
  if (hasParentheses && isCarbon) return undefined;
  if (values.last.next?.text !== (hasParentheses ? ')' : '{')) return undefined;
  if (word.text === ':' && (runs.length === 4 || /\bin\b/.test(values.text))) return undefined;
  const name = isTypeLast ? runs[1] : runs[runs.length - 3];
  // `for (x f64 in a)` lacks only its `:`.
  if (runs.length === 5 && looksLikeType(name.first)) return undefined;
  const typeRun = isTypeLast ? runs[3] : runs.length === 5 ? runs[0] : undefined;
  const range = match(values.first, [upTo(/^(?:\.\.|\{)/), /^\.\./, readToBody]);
  const type = typeRun ? spellType(typeRun).replace(/^const /, '') : range ? 'i32' : 'auto';
  const binding = `${name.text}: ${type} in`;
  const source = range
    ? spellRange(range[0].text, range[2].text, /^\.\.[.=]$/.test(range[1].text))
    : values.text;
  const edits = [replace(between(first, word), (hasParentheses ? '' : '(') + binding)];
  if (range) edits.push(replace(values, source));
  if (!hasParentheses) edits.push(insert(values.end, ')'));
  const fault = 'A `for` has a typed name and `in`, in parentheses';
  return write(between(first, values), fault, `for (${binding} ${source})`, edits);
}

/** Whether a function with a return type ends where this block does. */
function givesResult(opener: Token | undefined): boolean {
  for (let count = 0; opener && count < LONGEST_RUN; count++) {
    const { introducer, partner } = opener;
    if (!introducer || !partner) return false;
    if (introducer.text === 'fn') {
      return !!match(introducer, [upTo(/^(?:->|\{)$/), '->']);
    }
    if (introducer.text !== 'if' && introducer.text !== 'else') return false;
    if (partner.next?.text === 'else') {
      opener = match(partner.next, [upTo(/^\{$/), '{'])?.[1].first;
    } else if (opener.previous?.text === 'else' && partner.next === opener.parent?.partner) {
      opener = opener.parent;
    } else return false;
  }
  return false;
}

export const STATEMENTS: Habit[] = [
  {
    shape: [oneOf('if while match'), readToBody, '{'],
    cure({ first: keyword }, condition) {
      if (!keyword.startsStatement && keyword.previous?.text !== 'else') return undefined;
      const { first, last } = condition;
      // After `if (a)`, more is a body that has no braces.
      if (
        first.text === '(' &&
        (lastOf(first) === last || !/^(?:[^\w(]|and$|or$)/.test(lastOf(first).next?.text ?? ''))
      )
        return undefined;
      if (
        !endsOperand(last) ||
        first.text === 'let' ||
        (/^[([]$/.test(first.text) && !first.partner)
      )
        return undefined;
      return {
        at: condition,
        code: 'missing-bracket',
        message: `Missing \`(\` and \`)\` around what follows \`${keyword.text}\``,
        title: 'Add the parentheses',
        edits: [insert(condition.start, '('), insert(condition.end, ')')],
      };
    },
  },
  {
    shape: ['for', '('],
    cure: (keyword, header) =>
      cureThreeParts(keyword, header) ?? cureLoopHeader(header.first.next, true),
  },
  {
    starts: ['file', 'block'],
    shape: ['for'],
    cure: ({ last }) => cureLoopHeader(last.next, false),
  },
  { starts: ['file', 'block'], shape: [CONTROL, '('], cure: cureBraces },
  {
    shape: ['}', oneOf('elif elsif elseif')],
    cure: (_, word) =>
      write(word, `Carbon has no \`${word.text}\``, 'else if', [replace(word, 'else if')]),
  },
  {
    starts: ['block'],
    shape: [oneOf('loop for'), '{'],
    cure: (word) =>
      write(word, 'A loop needs a condition', 'while (true)', [replace(word, 'while (true)')]),
  },
  {
    starts: ['block'],
    shape: ['do', '{', 'while', '(', ';'],
    cure: (word, _, keyword, __, end) => ({
      at: word,
      message: 'Carbon has no `do`: write `while (true)`, and end its body with a test and `break`',
      edits: [replace(word, 'while (true)'), remove(between(keyword, end))],
    }),
  },
  {
    starts: ['block'],
    shape: [readToSemicolon, '}'],
    cure(value, closer) {
      const { first, last } = value;
      if (closer.first !== first.parent?.partner || !endsOperand(last)) return undefined;
      if ((KEYWORD.test(first.text) && first.text !== 'not') || /^(?:\+\+|--|\{)$/.test(first.text))
        return undefined;
      // An assignment is no result, nor are two operands in a row, as in `retrun x`.
      const parts = childrenOf(runOf(first.previous ?? first, closer.first));
      const isOdd = (token: Token): boolean =>
        /^(?:[-+*/%&|^:]?=|<<=|\{)$/.test(token.text) ||
        (token !== first &&
          /^[\w"']/.test(token.text) &&
          endsOperand(token) &&
          endsOperand(token.previous));
      const has = (symbol: string): boolean => parts.some(({ text }) => text === symbol);
      if (has(':') !== has('?') || parts.some(isOdd) || !givesResult(first.parent))
        return undefined;
      const edits = [insert(value.start, 'return '), insert(value.end, ';')];
      return write(value, 'A last expression is not returned', `return ${value.text};`, edits);
    },
  },
];
