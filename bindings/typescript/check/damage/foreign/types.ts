// Types as other languages write them.

import { LONGEST_RUN, type Run } from './shapes.js';
import { isName, KEYWORD, lastOf, oneOf, type Token } from './tokens.js';

// prettier-ignore
const RENAMED = new Map(Object.entries({
  int: 'i32', long: 'i64', 'long long': 'i64', 'long int': 'i64', short: 'i16', unsigned: 'u32',
  'unsigned int': 'u32', 'unsigned long': 'u64', 'unsigned long long': 'u64', 'unsigned char': 'u8',
  'unsigned short': 'u16', size_t: 'u64', 'std.size_t': 'u64', byte: 'u8', float: 'f32',
  double: 'f64', float32: 'f32', float64: 'f64', number: 'f64', boolean: 'bool', string: 'str',
  'std.string': 'str', 'std.string_view': 'str',
}));
const SIZE_WORD = oneOf('unsigned long short');
const PLAIN_TYPE = oneOf('auto bool char str type void [iuf]\\d+ u?int\\d+(?:_t)? \\w+_t std');

export function looksLikeType({ text }: Token): boolean {
  if (RENAMED.has(text) || PLAIN_TYPE.test(text)) return true;
  // `Return x;` and `Print x;` declare nothing.
  return /^\p{Lu}/u.test(text) && !KEYWORD.test(text.toLowerCase()) && !/^Print(ln)?$/.test(text);
}

/** Reads `<K, List<V>>`. */
export function readAngles(first: Token): Token | undefined {
  if (first.text !== '<') return undefined;
  let depth = 0;
  let token: Token | undefined = first;
  for (let count = 0; token && count < LONGEST_RUN; count++, token = lastOf(token).next) {
    if (token.text === '<') depth++;
    else if (token.text === '>' && --depth === 0) return token;
    else if (!isName(token) && !/^(?:[>,.*:(&]|\d+|const|class|extends)$/.test(token.text)) break;
  }
  return undefined;
}

/** Reads a type such as `const a.B<C>*`, `array(T, 2)` or `unsigned int`. */
export function readType(first: Token): Token | undefined {
  let last = first.text === 'const' ? first.next : first;
  if (!last || !isName(last)) return undefined;
  for (let count = 0; last.next && count < LONGEST_RUN; count++) {
    const next: Token = last.next;
    const isJoined: boolean = next.start === last.end;
    let end: Token | undefined;
    if (next.text === '.' && next.next && isName(next.next)) end = next.next;
    else if (next.text === '(' && isJoined) end = next.partner;
    else if (next.text === '<' && isJoined) end = readAngles(next);
    // Not the `*` of `a * b` or `a*b`.
    else if (next.text === '*' && !isInfix(next)) end = next;
    else if (SIZE_WORD.test(last.text) && /^(?:int|long|char|short)$/.test(next.text)) end = next;
    if (!end) break;
    last = end;
  }
  return last;
}

function isInfix({ previous, next, start, end }: Token): boolean {
  return !!next && isName(next) && (previous?.end === start) === (next.start === end);
}

/** Reads a type that could not be taken for a value. */
export function readSureType(first: Token): Token | undefined {
  const name = first.text === 'const' ? first.next : first;
  const last = name && readType(first);
  return last && (looksLikeType(name) || last.text === '>') ? last : undefined;
}

export function spellType({ text }: Run): string {
  return text
    .replace(/\.\s+/g, '.')
    .replace(/\s+\*/g, '*')
    .replace(/(?:(?:unsigned|long) )*[\w.]+/g, (name) => {
      const sized = /^(?:std\.)?(?:i|(u)i)nt(\d+)(?:_t)?$/.exec(name);
      return sized ? `${sized.at(1) ?? 'i'}${sized[2]}` : (RENAMED.get(name) ?? name);
    })
    .replaceAll('<', '(')
    .replaceAll('>', ')');
}
