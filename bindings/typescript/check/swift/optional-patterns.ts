// The names that Swift's patterns may bind. No pattern is parsed: every name in one counts.

import { walk } from '../../tree/nodes.js';
import { nameOf, setOf, type Token } from './optional-tokens.js';

export const PATTERN_WORDS = setOf('let var case');

/** Every name in the tokens and their brackets. Closures and literals in them bind for themselves. */
export function namesIn(tokens: readonly Token[]): string[] {
  const names: string[] = [];
  for (const { node: top } of tokens) {
    walk(top, (node) => {
      if (node.type === 'identifier') names.push(nameOf(node.text));
      return node.type === 'parentheses' || node.type === 'square_brackets';
    });
  }
  return names;
}

/** The tokens from each `let`, `var` or `case` of a condition up to its `=`. */
export function patternsIn(conditions: readonly Token[]): Token[] {
  let opener: string | undefined;
  return conditions.filter(({ text, word }) => {
    if (PATTERN_WORDS.has(word)) opener ??= word;
    else if (text === '=' || (text === ',' && opener !== 'case')) opener = undefined;
    return opener !== undefined;
  });
}
