// `switch`, and the arms of Rust's `match`.

import type { Edit } from '../../../text/edits.js';
import { insert, remove, replace } from '../../../text/fix.js';
import { skipBlanksBack } from '../../../text/lines.js';
import {
  breakBefore,
  childrenOf,
  match,
  optional,
  upTo,
  write,
  type Cure,
  type Habit,
  type Run,
} from './shapes.js';
import { lastOf, oneOf, type Token } from './tokens.js';
import { readSureType } from './types.js';

const LABEL = [oneOf('case default'), optional(upTo(/^(?::|=>)$/)), ':'];

/** The edits for one `case 1:`, whose statements end before `next`. */
function cureLabel(label: Token, colon: Run, next: Token): Edit[] {
  const [first, last] = [colon.last.next ?? next, next.previous ?? next];
  const isBraced = first.text === '{' && first.partner === last;
  const semicolon = isBraced ? last.previous : last;
  const exit = semicolon?.previous;
  const edits = [replace(colon, isBraced ? ' =>' : ' => {')];
  // In a `match`, `break` would leave the loop around it.
  if (semicolon && exit?.text === 'break' && exit.previous?.text !== ')') {
    const margin = skipBlanksBack(exit.source, exit.start);
    const start = exit.startsLine ? exit.start - breakBefore(exit).length : margin;
    edits.push(remove({ start, end: semicolon.end }));
  }
  if (isBraced) return edits;
  const hasLines = first.startsLine && next.startsLine && first !== next;
  const end = hasLines ? next.start - breakBefore(next).length : last.end;
  return [...edits, insert(end, `${hasLines ? breakBefore(label) : ' '}}`)];
}

function cureSwitch(keyword: Run, value: Run, body: Run): Cure | undefined {
  const children = childrenOf(body);
  const labels = children.flatMap((token) => {
    const label = match(token, LABEL);
    // `case x: i32 =>` is Carbon, and `case x: i32 {` lacks only its `=>`.
    if (match(label?.[2].last.next, [readSureType, /^(?:if|\{)$/])) return [];
    return label && !match(label[2].last.next, [upTo(/^(?:=>|case|default)$/), '=>'])
      ? [label]
      : [];
  });
  if (keyword.text === 'match' && labels.length === 0) return undefined;
  const edits = [replace(keyword, 'match')];
  if (lastOf(value.first) !== value.last || value.first.text !== '(') {
    edits.push(insert(value.start, '('), insert(value.end, ')'));
  }
  // Swift and Go have no parentheses, and their cases do not fall through.
  const mayFall = keyword.text === 'switch' && edits.length === 1;
  let isExact = true;
  for (const [index, [label, pattern, colon]] of labels.entries()) {
    const next = labels.at(index + 1)?.[0].first ?? body.last;
    const statements = body.first.source.slice(colon.end, next.start).replace(/\/\/.*/g, '');
    const leaves = /\b(?:break|continue|return\b[^;]*);[\s}]*$/.test(statements.slice(-400));
    const breaksEarly = /\bbreak;[\s}]*[^\s}]|\bfallthrough\b/.test(statements);
    if (breaksEarly || (mayFall && !leaves && next !== body.last)) isExact = false;
    edits.push(...cureLabel(label.first, colon, next));
    if (!/,/.test(pattern.text) || pattern.first.text === '(') continue;
    isExact = false;
    edits.push(replace(pattern, '0'));
  }
  const fault = keyword.text === 'match' ? 'A case has `=>` and a block' : 'Carbon has no `switch`';
  const at = keyword.text === 'match' ? labels[0][2] : keyword;
  const cure = { ...write(at, fault, 'match (…) { case … => { … } }', edits), hidesUpTo: body.end };
  if (isExact) return cure;
  return { ...cure, title: undefined, message: `${cure.message}, where no case falls through` };
}

function cureArms(_: Run, __: Run, body: Run): Cure | undefined {
  const edits: Edit[] = [];
  let at: Run | undefined;
  let isExact = true;
  for (let token = body.first.next; token && token !== body.last;) {
    const [pattern, arrow] = match(token, [upTo(/^=>$/), '=>']) ?? ([] as (Run | undefined)[]);
    const result =
      match(arrow?.last.next, ['{', optional(',')]) ??
      match(arrow?.last.next, [upTo(/^,$/), optional(/^[,;]$/)]);
    if (!pattern || !result) return undefined;
    const [value, comma] = result;
    const count = edits.length;
    if (pattern.text === '_') edits.push(replace(pattern, 'default'));
    else if (!/^(?:case|default)$/.test(token.text)) {
      // A misspelt `case`, as in `cas 1`, is another fault.
      if (/^\w+\s+(?!if\b)[\w"'(]/.test(pattern.text)) return undefined;
      edits.push(insert(pattern.start, 'case '));
    }
    if (value.first.text !== '{') {
      edits.push(insert(value.start, '{ '), replace({ start: value.end, end: comma.end }, '; }'));
      // An arm such as `0 => 10` gives a value, which a Carbon `match` has not.
      isExact &&= /^(?:return|break|continue)\b|\)$|[^=!<>]=[^=]/.test(value.text);
    } else if (comma.text) edits.push(remove(comma));
    if (edits.length > count) at ??= pattern;
    token = (comma.text ? comma : value).last.next;
  }
  if (!at) return undefined;
  const spelling = /^(?:_|default)$/.test(at.text)
    ? 'default'
    : `case ${at.text.replace(/^case\s+/, '')}`;
  const cure = write(
    at,
    'An arm is `case` or `default`, and a block',
    `${spelling} => { … }`,
    edits,
  );
  return isExact ? cure : { ...cure, title: undefined };
}

const readValue = upTo(/^\{$/);

export const MATCHES: Habit[] = [
  { starts: ['file', 'block'], shape: [oneOf('switch match'), readValue, '{'], cure: cureSwitch },
  { starts: ['file', 'block'], shape: ['match', readValue, '{'], cure: cureArms },
];
