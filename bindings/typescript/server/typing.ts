// Answers the requests of typing-protocol.ts.

import { LSPErrorCodes, ResponseError, type Range as ProtocolRange } from 'vscode-languageserver';
import type { Document, Edit, Range } from '../api.js';
import { skipBlanksBack } from '../text/lines.js';
import type { OpenFile } from './open-file.js';
import { asList, asRange, asText, fieldOf, requireParam, versionOf } from './params.js';
import type { Session } from './session.js';
import { INDENT, INSERTION_KINDS, MARGINS } from './typing-protocol.js';
import type { IndentResult, Insertion } from './typing-protocol.js';

interface Place extends Range {
  kind: Insertion['kind'];
  typedEnd: number;
}

/** Returns the edit that takes this one back. */
function apply(document: Document, edit: Edit): Edit {
  const text = document.text.slice(edit.start, edit.end);
  if (text !== edit.text) document.edit(edit);
  return { start: edit.start, end: edit.start + edit.text.length, text };
}

function without<Answer>(document: Document, { start, end }: Range, ask: () => Answer): Answer {
  const undo = apply(document, { start, end, text: '' });
  try {
    return ask();
  } finally {
    apply(document, undo);
  }
}

/** Pasted lines can break the block that they land in, so the block is judged without them. */
function pasteEdits(document: Document, place: Place, unit: string): Edit[] {
  const { start, end } = place;
  const text = document.text.slice(start, end);
  const edit = without(document, place, () =>
    document.paste({ start, end: start }, text, { unit }),
  );
  const isAsPasted = edit.start === start && edit.end === start && edit.text === text;
  return isAsPasted ? [] : [{ ...edit, end: edit.end + text.length }];
}

/** A line is judged as it was made, so that fast typing gives what slow typing does. */
function lineEdit(document: Document, { start, end, typedEnd }: Place, unit: string): Edit {
  const typed = { start: end, end: typedEnd };
  const blanks = without(document, typed, () => document.indentation(start, { unit }));
  return { start, end, text: blanks ?? document.text.slice(start, end) };
}

/** Empties the line above, if it holds just the indentation that the new line gets. */
function trimAbove(source: string, { start, text }: Edit): Edit[] {
  const end = start - (source[start - 2] === '\r' ? 2 : 1);
  const blanksStart = skipBlanksBack(source, end);
  const isLeftOver = source[blanksStart - 1] === '\n' && source.slice(blanksStart, end) === text;
  return isLeftOver && text !== '' ? [{ start: blanksStart, end, text: '' }] : [];
}

/** Each place is judged with those above it put right. The document ends as it began. */
function indent(document: Document, places: Place[], unit: string, trims: boolean): Edit[] {
  function editsAt(place: Place): Edit[] {
    if (place.kind === 'paste') return pasteEdits(document, place, unit);
    const edit = lineEdit(document, place, unit);
    return place.kind === 'line' && trims ? [...trimAbove(document.text, edit), edit] : [edit];
  }

  const { length } = document.text;
  const edits: Edit[] = [];
  const undos: Edit[] = [];
  try {
    for (const { kind, start, end, typedEnd } of places) {
      const reached = edits.at(-1)?.end ?? -1;
      if (start <= reached) continue;
      const shift = document.text.length - length;
      const place = { kind, start: start + shift, end: end + shift, typedEnd: typedEnd + shift };
      const found = editsAt(place).filter((edit) => edit.start - shift > reached);
      edits.push(
        ...found.map((edit) => ({ ...edit, start: edit.start - shift, end: edit.end - shift })),
      );
      undos.push(...found.toReversed().map((edit) => apply(document, edit)));
    }
    return edits;
  } finally {
    for (const undo of undos.toReversed()) apply(document, undo);
  }
}

function asPlace({ positions }: OpenFile, insertion: unknown): Place {
  const kind = INSERTION_KINDS.find((known) => known === fieldOf(insertion, 'kind'));
  requireParam(kind !== undefined, 'insertions.kind', INSERTION_KINDS.join(' or '));
  const range = positions.offsetsOf(asRange(fieldOf(insertion, 'range'), 'insertions.range'));
  const typed = fieldOf(insertion, 'typedSince');
  const { end } = typed ? positions.offsetsOf(asRange(typed, 'insertions.typedSince')) : range;
  return { kind, ...range, typedEnd: Math.max(end, range.end) };
}

export function serveTyping(session: Session): void {
  session.onFileRequest(MARGINS, ({ document, positions }, params): ProtocolRange[] =>
    document
      .highlight({ range: positions.offsetsOf(asRange(fieldOf(params, 'range'), 'range')) })
      .filter(({ capture }) => capture === 'string.indentation')
      .map((margin) => positions.rangeOf(margin)),
  );
  session.onFileRequest(INDENT, (file, params): IndentResult => {
    if (versionOf(params) !== file.version) {
      throw new ResponseError(
        LSPErrorCodes.ContentModified,
        `The server has version ${file.version}`,
      );
    }
    const insertions = asList(fieldOf(params, 'insertions'), 'insertions');
    const unit = asText(fieldOf(params, 'unit'), 'unit');
    requireParam(/^[ \t]+$/.test(unit), 'unit', 'spaces or tabs');
    const places = insertions.map((insertion) => asPlace(file, insertion));
    const trims = fieldOf(params, 'trimsBlankLines') === true;
    return indent(file.document, places, unit, trims).map((edit) =>
      file.positions.textEditOf(edit),
    );
  });
}
