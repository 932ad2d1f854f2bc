// Writes literals. The layout comes first, and the count of `#` last, as it depends on the layout.

import type { Dialect } from './dialect.js';

/** Text that stands for itself, or what follows an escape mark: `n`, `u{E9}`, `(name)`, a line break. */
export type Fragment = string | { readonly escape: string };

/** A literal but for its `#`. No two texts touch, unless whitespace is between them. */
export interface Draft {
  quotes: string;
  /** What follows a block's opener, up to its first line of text. */
  openingLine: string;
  content: readonly Fragment[];
}

export interface Layout {
  dialect: Dialect;
  margin: string;
  lineBreak: string;
}

const NAMED: Record<string, string | undefined> = { '\t': 't', '\n': 'n', '\r': 'r' };

export function escapeOf(character: string): { escape: string } {
  return {
    escape: NAMED[character] ?? `u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`,
  };
}

/** Escapes what the one group of `pattern` matches. */
export function withEscapes(text: string, pattern: RegExp): Fragment[] {
  return text.split(pattern).map((part, index) => (index % 2 ? escapeOf(part) : part));
}

export function draftLine(value: readonly Fragment[]): Draft {
  const content = value.flatMap((fragment) =>
    typeof fragment === 'string' ? withEscapes(fragment, /([\t\n])/) : fragment,
  );
  return { quotes: '"', openingLine: '', content };
}

function splitLines(value: readonly Fragment[]): Fragment[][] {
  const lines: Fragment[][] = [[]];
  for (const fragment of value) {
    const parts = typeof fragment === 'string' ? fragment.split('\n') : [fragment];
    parts.forEach((part, index) => {
      if (index > 0) lines.push([]);
      if (part) lines[lines.length - 1].push(part);
    });
  }
  return lines;
}

/** Carbon would trim a final space, and so would many editors. */
function guardEnd(line: Fragment[]): Fragment[] {
  const last = line.at(-1);
  if (typeof last !== 'string' || !last.endsWith(' ')) return line;
  return [...line.slice(0, -1), last.slice(0, -1), escapeOf(' ')];
}

export function draftBlock(value: readonly Fragment[], layout: Layout): Draft {
  const { dialect, margin, lineBreak } = layout;
  const content = splitLines(value).flatMap((line, index, lines): Fragment[] => {
    // Carbon keeps the last line break, so a value that ends without one escapes it.
    const isUnended = dialect === 'carbon' && index === lines.length - 1;
    if (line.length === 0) return isUnended ? [] : [lineBreak];
    return [margin, ...guardEnd(line), isUnended ? { escape: lineBreak } : lineBreak];
  });
  const quotes = dialect === 'carbon' ? "'''" : '"""';
  return { quotes, openingLine: lineBreak, content: [...content, margin] };
}

/** The fewest `#` that let quotes and backslashes stand for themselves. */
export function fewestHashes({ quotes, content }: Draft): number {
  const runs = new RegExp(String.raw`(?:\\|(?<=${quotes}))(#*)`, 'g');
  let hashes = 0;
  for (const text of content) {
    if (typeof text !== 'string') continue;
    for (const [, run] of text.matchAll(runs)) hashes = Math.max(hashes, run.length + 1);
  }
  return hashes;
}

/** `count` is 0, or no less than `fewestHashes`. */
export function spell({ quotes, openingLine, content }: Draft, count: number): string {
  const hashes = '#'.repeat(count);
  const special = new RegExp(String.raw`\\|(?=${quotes}).`, 'g');
  const body = content.map((fragment) => {
    if (typeof fragment !== 'string') return `\\${hashes}${fragment.escape}`;
    return hashes ? fragment : fragment.replace(special, '\\$&');
  });
  return hashes + quotes + openingLine + body.join('') + quotes + hashes;
}
