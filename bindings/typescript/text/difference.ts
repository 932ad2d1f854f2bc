// The lines in which two texts differ, in linear time. The shortest diff costs the square of the number
// of changed lines, and a migration may change them all, so this one takes the nearest line that both
// texts share.

import type { Edit } from './edits.js';

/** An index into the old lines, and one into the new. */
type Pair = [old: number, fresh: number];

export interface Change {
  from: Pair;
  to: Pair;
}

/** Each with its line feed. */
export function linesOf(text: string): string[] {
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

export function* changesBetween(old: string[], fresh: string[]): Generator<Change> {
  for (let [i, j] = [0, 0]; i < old.length || j < fresh.length;) {
    if (old[i] === fresh[j]) {
      [i, j] = [i + 1, j + 1];
      continue;
    }
    const to = nextShared(old, fresh, [i, j]);
    yield { from: [i, j], to };
    [i, j] = to;
  }
}

/** Replacements of whole lines that turn `before` into `after`, ready for `applyEdits`. */
export function editsBetween(before: string, after: string): Edit[] {
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const starts = [0];
  for (const line of old) starts.push(starts[starts.length - 1] + line.length);
  return Array.from(changesBetween(old, fresh), ({ from, to }) => ({
    start: starts[from[0]],
    end: starts[to[0]],
    text: fresh.slice(from[1], to[1]).join(''),
  }));
}
