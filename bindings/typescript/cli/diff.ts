// A unified diff in linear time. The shortest diff costs the square of the number of changed lines,
// and a migration may change them all, so this one takes the nearest line that both texts share.

const CONTEXT = 3;

/** An index into the old lines, and one into the new. */
type Pair = [old: number, fresh: number];

interface Change {
  from: Pair;
  to: Pair;
}

/** Each with its line feed. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Looks no further on either side than it then moves on one, which keeps the whole linear. */
function nextShared(old: string[], fresh: string[], from: Pair): Pair {
  const [seenOld, seenFresh] = [new Map<string, number>(), new Map<string, number>()];
  for (let [i, j] = from; i < old.length || j < fresh.length; i++, j++) {
    if (i < old.length && !seenOld.has(old[i])) seenOld.set(old[i], i);
    if (j < fresh.length && !seenFresh.has(fresh[j])) seenFresh.set(fresh[j], j);
    const [inFresh, inOld] = [seenFresh.get(old[i]), seenOld.get(fresh[j])];
    if (inFresh !== undefined) return [i, inFresh];
    if (inOld !== undefined) return [inOld, j];
  }
  return [old.length, fresh.length];
}

/** Changes whose contexts would touch share a hunk. */
function findHunks(old: string[], fresh: string[]): Change[][] {
  const hunks: Change[][] = [];
  let lastEnd = -Infinity;
  for (let [i, j] = [0, 0]; i < old.length || j < fresh.length;) {
    if (old[i] === fresh[j]) {
      [i, j] = [i + 1, j + 1];
      continue;
    }
    const change: Change = { from: [i, j], to: nextShared(old, fresh, [i, j]) };
    if (i - lastEnd > 2 * CONTEXT) hunks.push([]);
    hunks[hunks.length - 1].push(change);
    [i, j] = change.to;
    lastEnd = i;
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
