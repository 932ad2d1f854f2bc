// Tells Enter, a typed bracket and a paste from other changes, and follows them through later ones.
// VS Code does not say what caused a change, and its API for pastes is newer than 1.91.

import { Range, type Selection, type TextDocument } from 'vscode';
import type { TextDocumentContentChangeEvent as Change } from 'vscode';
import type { Insertion } from '../../../bindings/typescript/server/typing-protocol.js';

/** An `Insertion` in offsets. What was typed since lies between `end` and `typedEnd`. */
export interface Span {
  readonly kind: Insertion['kind'];
  start: number;
  end: number;
  typedEnd: number;
  /** Its text, while it is not known whether this was a paste, or a snippet that is indented already. */
  doubtful?: string;
}

/** Enter between `{` and `}` makes two lines. */
const LINE_BREAKS = /^(\r?\n[ \t]*){1,2}$/;
/** VS Code may move the bracket left, or close it, in the same change. */
const BRACKET = /^[ \t]*(\{\}?|[)\]}])$/;

const hasText = (text: string): boolean => /\S/.test(text);
const growthOf = ({ text, rangeLength }: Change): number => text.length - rangeLength;

function blanksOfLine(document: TextDocument, line: number, kind: Span['kind']): Span {
  const { range, firstNonWhitespaceCharacterIndex } = document.lineAt(line);
  const start = document.offsetAt(range.start);
  const end = start + firstNonWhitespaceCharacterIndex;
  return { kind, start, end, typedEnd: end };
}

/** As after Copy Line Down. The copy already stands where it should. */
function repeatsNeighbour(document: TextDocument, start: number, text: string): boolean {
  const textAt = (offset: number): string =>
    document.getText(
      new Range(document.positionAt(offset), document.positionAt(offset + text.length)),
    );
  return (
    /^\r?\n|\n$/.test(text) && [start - text.length, start + text.length].map(textAt).includes(text)
  );
}

/** A snippet or a completion gives its later lines the first one's blanks, and a paste may by chance. */
function looksIndented(document: TextDocument, line: number, text: string): boolean {
  const first = document.lineAt(line);
  const blanks = first.text.slice(0, first.firstNonWhitespaceCharacterIndex);
  const later = text.split(/\r?\n/).slice(1);
  const isIndented = (text: string, index: number): boolean =>
    text.startsWith(blanks) || (text === '' && index < later.length - 1);
  return later.length > 0 && later.every(isIndented);
}

/** `start` is where the change's text is now. */
function spansOf(document: TextDocument, { text }: Change, start: number): Span[] {
  const { line, character } = document.positionAt(start);
  if (LINE_BREAKS.test(text)) {
    return [...text.matchAll(/\n/g)].map((_, index) =>
      blanksOfLine(document, line + index + 1, 'line'),
    );
  }
  const startsLine = character <= document.lineAt(line).firstNonWhitespaceCharacterIndex;
  if (BRACKET.test(text)) return startsLine ? [blanksOfLine(document, line, 'bracket')] : [];
  const mayLackMargin = text.includes('\n') || (character === 0 && text.length > 1);
  if (!mayLackMargin || !hasText(text) || repeatsNeighbour(document, start, text)) return [];
  const end = start + text.length;
  const doubtful = character > 0 && looksIndented(document, line, text) ? text : undefined;
  return [{ kind: 'paste', start, end, typedEnd: end, doubtful }];
}

/** Over a selection, or for a whole line above the cursor's. A fix or a reload seldom lands just there. */
function isWherePastesGo({ range }: Change, cursors: readonly Selection[]): boolean {
  return cursors.some(
    (cursor) =>
      range.isEqual(cursor) ||
      (range.isEmpty && range.start.isEqual(cursor.start.with({ character: 0 }))),
  );
}

/** `cursors` are those before the changes. */
export function spansMadeBy(
  document: TextDocument,
  changes: readonly Change[],
  cursors: readonly Selection[],
): Span[] {
  // Insert Line Above breaks the line above the cursor.
  const isAtCursor = ({ range }: Change): boolean =>
    cursors.some(({ start }) => [0, 1].includes(start.line - range.start.line));
  // With a key, VS Code trims blanks that it added itself. Move Line deletes a line break too.
  const isTrim = ({ range, text }: Change): boolean => text === '' && range.isSingleLine;
  if (!changes.every((change) => isTrim(change) || (change.text !== '' && isAtCursor(change))))
    return [];

  let shift = 0;
  return changes
    .toSorted((first, second) => first.rangeOffset - second.rangeOffset)
    .flatMap((change) => {
      const start = change.rangeOffset + shift;
      shift += growthOf(change);
      const spans = spansOf(document, change, start);
      return spans.filter(({ kind }) => kind !== 'paste' || isWherePastesGo(change, cursors));
    });
}

/** Moves a span past a change. False if the change was to the span itself, which the user then owns. */
export function follow(span: Span, change: Change): boolean {
  const [start, end] = [change.rangeOffset, change.rangeOffset + change.rangeLength];
  // Enter in `a,| b` leaves the cursor before the line's last blank, and typing goes on there.
  const isAmongBlanks =
    span.kind === 'line' && start === end && span.start <= start && start < span.end;
  if (isAmongBlanks) span.end = span.typedEnd = start;
  if (start >= span.end) {
    const isTypedOn = span.kind === 'line' && start <= span.typedEnd;
    if (isTypedOn) span.typedEnd = Math.max(span.typedEnd, end) + growthOf(change);
    return true;
  }
  if (end >= span.start) return false;
  for (const edge of ['start', 'end', 'typedEnd'] as const) span[edge] += growthOf(change);
  return true;
}
