// Searches the damaged parts of a file for the syntax of other languages, and rewrites it in a copy.
// Unlike the repairs of habits.ts, these change the length of the text.

import { diagnostic, type Diagnostic } from '../../../text/diagnostic.js';
import type { Edit } from '../../../text/edits.js';
import { unsafeFix } from '../../../text/fix.js';
import { byPosition, byStartAndEnd } from '../../../text/range.js';
import type { Node } from '../../../tree/nodes.js';
import type { Tree } from '../../../tree/tree.js';
import { checkEdited } from '../repair.js';
import { damagedSections } from '../sections.js';
import { DECLARATIONS } from './declarations.js';
import { EXPRESSIONS } from './expressions.js';
import { FUNCTIONS } from './functions.js';
import { MATCHES } from './matches.js';
import { match, type Cure, type Habit } from './shapes.js';
import { STATEMENTS } from './statements.js';
import { isCloser, readTokens, type Token } from './tokens.js';

/** At each token, the first that has a cure is taken. */
const HABITS: Habit[] = [...DECLARATIONS, ...FUNCTIONS, ...MATCHES, ...STATEMENTS, ...EXPRESSIONS];

/** A habit may hide another, as in `func F<T>(T x): T`. Each round costs a parse. */
const MOST_ROUNDS = 5;

/** Code that only resembles a habit may make the parts of its cure collide. */
function areApart(edits: Edit[]): boolean {
  return edits
    .toSorted(byStartAndEnd)
    .every(
      ({ start, end }, index, all) => start <= end && start >= (index > 0 ? all[index - 1].end : 0),
    );
}

function cureAt(token: Token): Cure | undefined {
  for (const habit of HABITS) {
    if (habit.starts && !(token.startsStatement && habit.starts.includes(token.scope))) continue;
    const runs = match(token, habit.shape);
    const cure = runs && habit.cure(...runs);
    if (cure && areApart(cure.edits)) return cure;
  }
  return undefined;
}

/** No two of the cures have edits that touch. */
function findCures(section: Node[]): Cure[] {
  const tokens = readTokens(section);
  // What a token is depends on the brackets around it, so a lost one is reported first.
  if (tokens.some((token) => !token.partner && (isCloser(token) || /^[([{]$/.test(token.text))))
    return [];
  const cures: Cure[] = [];
  const { start: offset } = section[0];
  const isTaken = new Uint8Array(section[section.length - 1].end - offset + 1);
  const placeOf = ({ start, end }: Edit): Uint8Array =>
    isTaken.subarray(Math.max(0, start - offset), end - offset + 1);
  let hiddenUpTo = 0;
  for (const token of tokens) {
    const cure = token.start < hiddenUpTo ? undefined : cureAt(token);
    if (!cure || cure.edits.some((edit) => placeOf(edit).includes(1))) continue;
    for (const edit of cure.edits) placeOf(edit).fill(1);
    hiddenUpTo = cure.hidesUpTo ?? 0;
    cures.push(cure);
  }
  return cures;
}

/** A line at the margin, such as `public:`, starts a section in the middle of a declaration. */
function* joinedSections(tree: Tree): Generator<Node[]> {
  let joined: Node[] = [];
  for (const section of damagedSections(tree)) {
    const last = joined.at(-1);
    const goesOn =
      last &&
      /^(?:public|private|protected|case|default)\b.*:/.test(
        section[0].source.slice(section[0].start, section[0].start + 40),
      );
    if (last && !goesOn) {
      yield joined;
      joined = [];
    }
    for (const node of section) joined.push(node);
  }
  if (joined.length > 0) yield joined;
}

/** Later messages name lines by number, so the copy keeps its line breaks where they are. */
function keepLines(source: string, edit: Edit): Edit {
  // A `}` on the line of a comment would be part of it.
  const before = source.slice(Math.max(0, edit.start - 400), edit.start);
  if (/^\r?\n/.test(edit.text) && before.slice(before.lastIndexOf('\n') + 1).includes('//'))
    return edit;
  const lost = source.slice(edit.start, edit.end).replace(/[^\n]/g, '');
  return { ...edit, text: edit.text.replace(/\/\/.*\n|\r?\n/g, ' ') + lost };
}

/** The foreign syntax in `tree`, and what `check` finds once that is rewritten. */
export function checkForeign(
  tree: Tree,
  check: (rewritten: Tree) => Diagnostic[],
  round = 1,
): Diagnostic[] {
  const found: Diagnostic[] = [];
  const edits: Edit[] = [];
  for (const section of round > MOST_ROUNDS ? [] : joinedSections(tree)) {
    for (const { at, message, title, code = 'foreign-syntax', ...cure } of findCures(section)) {
      const fix = unsafeFix(title ?? '', cure.edits);
      found.push(diagnostic(code, at, message, title ? fix : undefined));
      for (const edit of fix.edits) edits.push(keepLines(tree.text, edit));
    }
  }
  if (found.length === 0) return check(tree);
  return checkEdited(tree, edits.sort(byPosition), found, (rewritten) =>
    checkForeign(rewritten, check, round + 1),
  );
}
