// What `check` and `fix` both say of diagnostics.

import { mapOffsets, type Diagnostic } from '../text/diagnostic.js';
import type { Fix } from '../text/fix.js';
import type { Lines } from '../text/lines.js';
import { placeAsJson } from './command.js';

export function count(total: number, one: string, many = `${one}s`): string {
  return `${total} ${total === 1 ? one : many}`;
}

export function needsUnsafe({ fixes }: Diagnostic): boolean {
  return fixes?.every(({ safe }) => !safe) ?? false;
}

export function diagnosticAsJson(lines: Lines, found: Diagnostic): Record<string, unknown> {
  const { severity, code, message } = found;
  return { ...placeAsJson(lines, found), severity, code, message };
}

/** The offsets count the byte-order mark, so that they fit the file with nothing taken out. */
export function fixesAsJson(found: Diagnostic, markLength: number): readonly Fix[] | undefined {
  return mapOffsets(found, (offset) => offset + markLength).fixes;
}
