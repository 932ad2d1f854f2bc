// Reads queries/highlights.scm, which keeps to the part of the query language that is parsed here.

import type { HighlightRule, Step } from '../../bindings/typescript/highlight.js';

export interface Pattern {
  source: string;
  /** One for each way through the pattern's alternatives. */
  rules: HighlightRule[];
}

const TOKEN = /;.*|"(?:\\.|[^"\\])*"|[()[\]]|[^\s()[\]]+/g;

interface Chain {
  steps: Step[];
  capture?: string;
  text?: string;
}

export function parsePatterns(query: string): Pattern[] {
  const tokens = [...query.matchAll(TOKEN)].filter(([text]) => !text.startsWith(';'));
  let next = 0;
  const peek = (ahead = 0): string => tokens.at(next + ahead)?.[0] ?? '';

  function fail(): never {
    const line = query.slice(0, tokens[Math.max(0, next - 1)].index).split('\n').length;
    throw new Error(`highlights.scm:${line}: not a chain of single children ending in a capture`);
  }

  function take(expected: RegExp): string {
    const token = peek();
    next++;
    return expected.test(token) ? token : fail();
  }

  function alternatives(field: string | undefined): Chain[] {
    const chains: Chain[] = [];
    while (peek() !== ']') chains.push(...pattern(field));
    take(/]/);
    return chains;
  }

  function withPredicate(): Chain[] {
    const chains = pattern();
    [/\(/, /^#match\?$/, /^@/].forEach(take);
    const text = JSON.parse(take(/^"/)) as string;
    [/\)/, /\)/].forEach(take);
    return chains.map((chain) => ({ ...chain, text }));
  }

  function namedNode(field: string | undefined): Chain[] {
    const step = { type: take(/^[a-z]\w*$/), field };
    const below: Chain[] = peek() === ')' ? [{ steps: [] }] : pattern();
    take(/\)/);
    return below.map((chain) => ({ ...chain, steps: [...chain.steps, step] }));
  }

  function uncaptured(field: string | undefined): Chain[] {
    const token = take(/^["([]/);
    if (token === '[') return alternatives(field);
    if (token === '(') return peek() === '(' ? withPredicate() : namedNode(field);
    return [{ steps: [{ type: JSON.parse(token) as string, field }] }];
  }

  function pattern(outerField?: string): Chain[] {
    const chains = uncaptured(/^\w+:$/.test(peek()) ? take(/:/).slice(0, -1) : outerField);
    if (!peek().startsWith('@')) return chains;
    const capture = take(/@/).slice(1);
    return chains.map((chain) => (chain.steps.length > 1 ? fail() : { ...chain, capture }));
  }

  const patterns: Pattern[] = [];
  while (next < tokens.length) {
    const start = tokens[next].index;
    const rules = pattern().map((chain) => ({ ...chain, capture: chain.capture ?? fail() }));
    const last = tokens[next - 1];
    patterns.push({ source: query.slice(start, last.index + last[0].length), rules });
  }
  return patterns;
}

export function generateHighlightRules(query: string): string {
  const rules = parsePatterns(query).flatMap((pattern) => pattern.rules);
  const captures = [...new Set(rules.map(({ capture }) => JSON.stringify(capture)))].sort();
  return `import type { HighlightRule } from '../highlight.js';

export const CAPTURES = [${captures.join(', ')}] as const;

export type Capture = (typeof CAPTURES)[number];

export const HIGHLIGHT_RULES: HighlightRule<Capture>[] = [
${rules.map((rule) => `  ${JSON.stringify(rule)},`).join('\n')}
];
`;
}
