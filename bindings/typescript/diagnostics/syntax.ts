// One diagnostic for each phrase that does not parse.

import { Lines } from '../lines.js';
import type { Node, Range } from '../nodes.js';
import type { Tree } from '../tree.js';
import { CureFinder, firstFault } from './cures.js';
import { damagedSections, isString } from './damage.js';
import { byPosition, diagnostic, span, type Diagnostic } from './diagnostic.js';
import { damagedPhrases, isBody, type Phrase } from './phrases.js';

const CHARACTER_NAMES: Record<string, string | undefined> = {
  '\ufeff': 'A byte-order mark may stand only at the start of a file',
  '\u00a0': 'A no-break space is no whitespace in Carbon: write a plain space',
  '?': 'Carbon has no `?`: write `if a then b else c`',
  '~': 'Carbon has no `~`: write `^`',
};

function strayCharacter(source: string, offset: number): Diagnostic {
  const codePoint = source.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(codePoint);
  const name = /[\p{C}\p{Z}]/u.test(character)
    ? `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`
    : `\`${character}\``;
  const message = CHARACTER_NAMES[character] ?? `${name} cannot stand outside a string or comment`;
  return diagnostic('stray-character', span(offset, character.length), message);
}

/** Characters that no token took, or that lie in an `ERROR` with no children. */
function findStray({ tokens }: Phrase): Diagnostic | undefined {
  for (const [index, { type, source, start }] of tokens.entries()) {
    const gapStart = index > 0 ? tokens[index - 1].end : start;
    const blanks = /^(?:[ \t\r\n]|\/\/.*)*/.exec(source.slice(gapStart, start))?.[0].length ?? 0;
    if (gapStart + blanks < start) return strayCharacter(source, gapStart + blanks);
    if (type === 'ERROR') return strayCharacter(source, start);
  }
  return undefined;
}

function explainPhrase(phrase: Phrase, cures: CureFinder): Diagnostic | undefined {
  const brokenString = phrase.tokens.find((token) => isString(token) && token.hasError);
  if (!brokenString) return findStray(phrase) ?? cures.explain(phrase);
  // An unclosed literal has its own diagnostic, and takes the rest of its phrase with it.
  const fault = firstFault(brokenString);
  if (fault?.type !== 'ERROR') return undefined;
  return diagnostic(
    'unexpected-token',
    fault,
    'An interpolation holds arguments with one `,` between them',
  );
}

export interface Damage {
  diagnostics: Diagnostic[];
  /** Sorted. The tree is a guess here, so rules on its shape do not apply. */
  ranges: Range[];
}

export function explainDamage(tree: Tree): Damage {
  const diagnostics: Diagnostic[] = [];
  const ranges: Range[] = [];
  const cures = new CureFinder(tree.runtime);
  const addRange = ({ start, end }: Node): number => ranges.push({ start, end });
  let lines: Lines | undefined;
  for (const section of damagedSections(tree)) {
    // What fell out of a broken body is not the writer's statement at file level.
    for (const node of section) if (node.is('statement')) ranges.push(span(node.start, 1));
    for (const phrase of damagedPhrases(section, (lines ??= new Lines(tree.text)))) {
      const found = explainPhrase(phrase, cures);
      if (found) diagnostics.push(found);
      const isSound = !found && !phrase.tokens.some((token) => isString(token) && token.hasError);
      if (!isSound) phrase.tokens.filter((token) => !isBody(token)).forEach(addRange);
    }
  }
  return { diagnostics, ranges: ranges.sort((a, b) => a.end - b.end || byPosition(a, b)) };
}
