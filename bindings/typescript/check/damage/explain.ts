// One diagnostic for each phrase that does not parse.

import { isString } from '../../strings/delimiters.js';
import { replace, unsafeFix } from '../../text/fix.js';
import { type Range, span } from '../../text/range.js';
import { NO_DEADLINE } from '../../tree/deadline.js';
import type { Node } from '../../tree/nodes.js';
import { codeOf } from '../../text/printable.js';
import type { Tree } from '../../tree/tree.js';
import { describeFault, findCure, type Patient } from './cures.js';
import { damagedSections, firstFault } from './sections.js';
import { diagnostic, type Diagnostic } from '../../text/diagnostic.js';
import { damagedPhrases, isItem, type Phrase } from './phrases.js';

// A search for a cure parses many trials, so a file full of faults gets plainer messages once the
// trials have had this many words, and one more for each character of the file.
const SEARCHED_WORDS = 50_000;
// Searches that find nothing are the dearest, and a file of CSV has no others.
const WASTED_WORDS = 15_000;
const LONGEST_SEARCHED_PHRASE = 100;

const CHARACTER_NAMES: Record<string, string | undefined> = {
  '\ufeff': 'A byte-order mark may stand only at the start of a file',
  '\u00a0': 'A no-break space is no whitespace in Carbon: write a plain space',
  '?': 'Carbon has no `?`: write `if a then b else c`',
  '~': 'Carbon has no `~`: write `^`',
};

/** What a stray character stands for. One that shows as nothing stands for nothing. */
function meaningOf(character: string): string | undefined {
  if (/\p{Zs}/u.test(character)) return ' ';
  if (/\p{Cf}/u.test(character)) return '';
  // Such as the full-width `；`.
  const plain = character.normalize('NFKC');
  if (/^[(-/:->[\]{}]$/.test(plain)) return plain;
  return { '~': '^', '−': '-', '–': '-', '×': '*' }[character];
}

function strayCharacter(source: string, offset: number): Diagnostic {
  const character = String.fromCodePoint(source.codePointAt(offset) ?? 0);
  const name = /[\p{C}\p{Z}]/u.test(character) ? `U+${codeOf(character)}` : `\`${character}\``;
  const message = CHARACTER_NAMES[character] ?? `${name} cannot stand outside a string or comment`;
  const [range, text] = [span(offset, character.length), meaningOf(character)];
  const title = text ? `Write ${text === ' ' ? 'a plain space' : `\`${text}\``}` : `Remove ${name}`;
  const fix = text === undefined ? undefined : unsafeFix(title, replace(range, text));
  return diagnostic('stray-character', range, message, fix);
}

function findStray({ tokens }: Phrase): Diagnostic | undefined {
  for (const { type, source, start, text } of tokens) {
    const stray =
      type === 'ERROR' && !/^".*"$/.test(text)
        ? text.search(/[^\w \t\r\n!?()[\]{}<>=+*/%&|^.,:;-]|(?<![:>])[!?](?!=)/u)
        : -1;
    if (stray >= 0) return strayCharacter(source, start + stray);
  }
  return undefined;
}

function spell({ tokens, bodies }: Phrase): string[] {
  return tokens.map((token, index) => {
    const gap = index > 0 && tokens[index - 1].end < token.start ? ' ' : '';
    return gap + (bodies.has(token) ? '{}' : isString(token) ? '""' : token.text);
  });
}

/** What a phrase needs before it, with `}` after it, to be read as in its own place. */
const OPENINGS = { cases: 'match (x) { ', declarations: 'class C { ' };

class PhraseExplainer {
  #wordsLeft: number;
  #wastedWords = 0;

  constructor(readonly tree: Tree) {
    this.#wordsLeft = SEARCHED_WORDS + tree.text.length;
  }

  /** Undefined if nothing is wrong with the phrase itself. */
  explain(phrase: Phrase): Diagnostic | undefined {
    const words = spell(phrase);
    const opening = phrase.scope && OPENINGS[phrase.scope];
    const parses = (trial: string[]): boolean =>
      this.#parses(opening ? [opening, ...trial, ' }'] : trial);
    if (parses(words)) return undefined;
    const { tokens } = phrase;
    if (opening && this.#parses(words)) {
      const allowed = phrase.scope === 'cases' ? '`case` and `default`' : 'declarations';
      const range = { start: tokens[0].start, end: tokens[tokens.length - 1].end };
      return diagnostic('misplaced-statement', range, `Only ${allowed} may stand here`);
    }
    return this.#search({ ...phrase, words, parses }) ?? describeFault(phrase);
  }

  #search(patient: Patient): Diagnostic | undefined {
    const before = this.#wordsLeft;
    if (before <= 0 || this.#wastedWords > WASTED_WORDS) return undefined;
    if (patient.tokens.length > LONGEST_SEARCHED_PHRASE) return undefined;
    const parses = (trial: string[]): boolean =>
      this.#wordsLeft > Math.max(0, before - SEARCHED_WORDS) && patient.parses(trial);
    const cure = findCure({ ...patient, parses });
    if (!cure) this.#wastedWords += before - this.#wordsLeft;
    return cure;
  }

  #parses(words: string[]): boolean {
    this.#wordsLeft -= words.length;
    const tree = this.tree.runtime.parse(words.join(''), NO_DEADLINE);
    const { hasError } = tree.rootNode;
    tree.delete?.();
    return !hasError;
  }
}

/** An unclosed literal has its own diagnostic, and takes the rest of its phrase with it. */
function explainBrokenString(literal: Node): Diagnostic | undefined {
  const fault = firstFault(literal);
  if (fault?.type !== 'ERROR') return undefined;
  return diagnostic(
    'unexpected-token',
    fault,
    'An interpolation holds arguments with one `,` between them',
  );
}

/** False if the parser took the token for part of the broken phrase before it. */
function startsItem(token: Node): boolean {
  let node = token.parent;
  while (node?.start === token.start && !isItem(node)) node = node.parent;
  return node?.start === token.start;
}

export interface Damage {
  diagnostics: Diagnostic[];
  /** Sorted. The tree is a guess here, so rules on its shape do not apply. */
  ranges: Range[];
}

export function explainDamage(tree: Tree): Damage {
  const diagnostics: Diagnostic[] = [];
  const ranges: Range[] = [];
  const explainer = new PhraseExplainer(tree);
  for (const section of damagedSections(tree)) {
    // A broken header leaves its body's statements at file level. That is no second fault.
    for (const node of section) if (node.is('statement')) ranges.push(span(node.start, 1));
    for (const phrase of damagedPhrases(section, tree.lines)) {
      const brokenString = phrase.tokens.find((token) => isString(token) && token.hasError);
      const found = brokenString
        ? explainBrokenString(brokenString)
        : (findStray(phrase) ?? explainer.explain(phrase));
      if (found) diagnostics.push(found);
      if (!found && !brokenString && startsItem(phrase.tokens[0])) continue;
      for (const { start, end } of phrase.tokens) ranges.push({ start, end });
    }
  }
  return { diagnostics, ranges: ranges.sort((a, b) => a.end - b.end) };
}
