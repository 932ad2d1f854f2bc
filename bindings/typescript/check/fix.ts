// Applies fixes in rounds, until none is left. Each round is checked before it is accepted.

import type { StringEntry } from '../strings/list.js';
import { mapOffsets, type Diagnostic } from '../text/diagnostic.js';
import { applyEdits, offsetsBefore, type Edit } from '../text/edits.js';
import type { Fix } from '../text/fix.js';
import { hexOf } from '../text/printable.js';
import { byPosition } from '../text/range.js';
import { Tree } from '../tree/tree.js';
import { headerOf } from './era.js';

/** A fix that touches another waits for the next round, so only deeply nested ones need many. */
const MOST_ROUNDS = 64;
/** Finding the fix that spoils a round takes a check for each halving, and each costs the file. */
const MOST_REFUSALS = 64;

export interface Inspector {
  check(tree: Tree): Diagnostic[];
  strings(tree: Tree): StringEntry[];
}

interface Choice {
  diagnostic: Diagnostic;
  fix: Fix;
}

interface Version {
  tree: Tree;
  diagnostics: Diagnostic[];
}

const countErrors = (diagnostics: Diagnostic[]): number =>
  diagnostics.filter(({ severity }) => severity === 'error').length;

/** Keeps the earlier of two fixes whose edits touch. */
function compatible(choices: Choice[], length: number): Choice[] {
  const isTaken = new Uint8Array(length + 1);
  return choices.filter(({ fix: { edits } }) => {
    if (edits.some(({ start, end }) => isTaken.subarray(start, end + 1).includes(1))) return false;
    for (const { start, end } of edits) isTaken.fill(1, start, end + 1);
    return true;
  });
}

/** The source of an interpolation is left out, as a fix may rename what is in it. */
function spellValue({ value }: StringEntry): string | undefined {
  if (value.kind === 'error') return undefined;
  const parts = value.kind === 'parts' ? value.parts : [value];
  return JSON.stringify(
    parts.map((part) =>
      part.kind === 'text' ? part.text : part.kind === 'bytes' && [hexOf(part.bytes)],
    ),
  );
}

function keepsValues(before: StringEntry[], after: StringEntry[]): boolean {
  const counts = new Map<string | undefined, number>();
  for (const value of after.map(spellValue)) counts.set(value, (counts.get(value) ?? 0) + 1);
  return before.map(spellValue).every((value) => {
    const count = counts.get(value) ?? 0;
    counts.set(value, count - 1);
    return value === undefined || count > 0;
  });
}

class Fixer {
  readonly cured: Diagnostic[] = [];
  version: Version;
  /** For each accepted round, latest first: from the offsets after it to those before. */
  readonly #undos: ((offset: number) => number)[] = [];
  #refusals = 0;

  constructor(
    readonly original: Tree,
    readonly inspector: Inspector,
    readonly takesUnsafe: boolean,
  ) {
    this.version = { tree: original, diagnostics: inspector.check(original) };
  }

  /** Returns false if it changed nothing. */
  runRound(): boolean {
    const { tree, diagnostics } = this.version;
    const choices = diagnostics.flatMap((diagnostic) => {
      const fix = diagnostic.fixes?.find(({ safe }) => safe || this.takesUnsafe);
      return fix ? [{ diagnostic, fix }] : [];
    });
    // The header tells the era, which other fixes depend on, so it changes last.
    const headerEnd = headerOf(tree)?.end ?? 0;
    const isInHeader = ({ diagnostic }: Choice): boolean =>
      diagnostic.code === 'old-spelling' && diagnostic.start < headerEnd;
    const safe = choices.filter(({ fix }) => fix.safe);
    const groups = [safe, choices.filter(({ fix }) => !fix.safe)];
    return [
      ...groups.map((group) => group.filter((choice) => !isInHeader(choice))),
      ...groups.map((group) => group.filter(isInHeader)),
    ].some((group) => this.#applySome(compatible(group, tree.text.length)));
  }

  /** Applies all the choices, or else those that are sound without the others. */
  #applySome(choices: Choice[]): boolean {
    if (choices.length === 0) return false;
    let sound: Choice[] = [];
    let best: Version | undefined;
    for (const pending = [choices]; pending.length > 0 && this.#refusals < MOST_REFUSALS;) {
      const group = pending.pop() ?? [];
      const trial = this.#try(sound.concat(group));
      if (trial) {
        best?.tree.free();
        [sound, best] = [sound.concat(group), trial];
        continue;
      }
      this.#refusals++;
      const half = group.length >> 1;
      if (half > 0) pending.push(group.slice(half), group.slice(0, half));
    }
    if (best) this.#accept(sound, best);
    return best !== undefined;
  }

  #try(choices: Choice[]): Version | undefined {
    const { inspector, version: before } = this;
    const text = applyEdits(before.tree.text, editsOf(choices));
    if (text === before.tree.text) return undefined;
    const tree = Tree.parse(before.tree.runtime, text);
    const diagnostics = inspector.check(tree);
    // The cure of one error may bring out another in its statement, so the count need not fall.
    const isSound =
      countErrors(diagnostics) <= countErrors(before.diagnostics) &&
      (!choices[0].fix.safe ||
        keepsValues(inspector.strings(before.tree), inspector.strings(tree)));
    if (isSound) return { tree, diagnostics };
    tree.free();
    return undefined;
  }

  #accept(choices: Choice[], version: Version): void {
    const toOriginal = (offset: number): number =>
      this.#undos.reduce((place, undo) => undo(place), offset);
    for (const { diagnostic } of choices) this.cured.push(mapOffsets(diagnostic, toOriginal));
    this.#undos.unshift(offsetsBefore(editsOf(choices).sort(byPosition)));
    if (this.version.tree !== this.original) this.version.tree.free();
    this.version = version;
  }
}

function editsOf(choices: Choice[]): Edit[] {
  return choices.flatMap(({ fix }) => fix.edits);
}

/** The tree is `original` if nothing changed. The cured diagnostics have offsets in its text. */
export function fixAll(
  original: Tree,
  inspector: Inspector,
  takesUnsafe: boolean,
): { tree: Tree; cured: Diagnostic[] } {
  const fixer = new Fixer(original, inspector, takesUnsafe);
  for (let round = 0; round < MOST_ROUNDS && fixer.runRound();) round++;
  return { tree: fixer.version.tree, cured: fixer.cured.sort(byPosition) };
}
