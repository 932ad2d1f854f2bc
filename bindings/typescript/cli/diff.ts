// A unified diff, as `git apply` and `patch` take it.

import { changesBetween, linesOf, type Change } from '../text/difference.js';

const CONTEXT = 3;

/** Changes whose contexts would touch share a hunk. */
function findHunks(old: string[], fresh: string[]): Change[][] {
  const hunks: Change[][] = [];
  let lastEnd = -Infinity;
  for (const change of changesBetween(old, fresh)) {
    if (change.from[0] - lastEnd > 2 * CONTEXT) hunks.push([]);
    hunks[hunks.length - 1].push(change);
    lastEnd = change.to[0];
  }
  return hunks;
}

function* marked(sign: string, lines: string[]): Generator<string> {
  for (const line of lines) {
    yield line.endsWith('\n') ? sign + line : `${sign}${line}\n\\ No newline at end of file\n`;
  }
}

/** As git writes it: in quotes if it needs escapes, and ended by a tab if it has a space. */
function spellName(name: string): string {
  const escaped = name.replace(/["\\\p{Cc}]/gu, (character) =>
    Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}

/** Nothing if the texts are equal. */
export function* unifiedDiff(name: string, before: string, after: string): Generator<string> {
  if (before === after) return;
  const [old, fresh] = [linesOf(before), linesOf(after)];
  yield `--- ${spellName(`a/${name}`)}\n`;
  yield `+++ ${spellName(`b/${name}`)}\n`;
  for (const hunk of findHunks(old, fresh)) {
    const [{ from: first }, { to: last }] = [hunk[0], hunk[hunk.length - 1]];
    const [lead, trail] = [Math.min(CONTEXT, first[0]), Math.min(CONTEXT, old.length - last[0])];
    const [oldSpan, freshSpan] = [0, 1].map((side) => {
      const [start, end] = [first[side] - lead, last[side] + trail];
      return `${end > start ? start + 1 : start},${end - start}`;
    });
    yield `@@ -${oldSpan} +${freshSpan} @@\n`;
    let shown = first[0] - lead;
    for (const { from, to } of hunk) {
      yield* marked(' ', old.slice(shown, from[0]));
      yield* marked('-', old.slice(from[0], to[0]));
      yield* marked('+', fresh.slice(from[1], to[1]));
      shown = to[0];
    }
    yield* marked(' ', old.slice(shown, shown + trail));
  }
}
