// Enter, a bracket at the start of a line, and paste, by the typed layer's rules.

import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Document } from '../bindings/typescript/browser.js';
import { skipBlanks } from '../bindings/typescript/text/lines.js';
import type { Parsed } from './parsed.js';

const PAIRS = new Set(['{}', '()', '[]']);
const MOVES_ITS_LINE = new Set(['{', '}', ')', ']']);

/** As typing, so that one undo takes back a key and the indentation that it brought. */
const TYPED = { userEvent: 'input.type', scrollIntoView: true };

/** Returns where the line's text then starts. */
function reindent(view: EditorView, source: Document, offset: number): number {
  const { from, text } = view.state.doc.lineAt(offset);
  const blanks = text.slice(0, skipBlanks(text, 0));
  // Swift has no rules here, so a new line stays as deep as the one before.
  const insert = source.language === 'carbon' ? (source.indentation(offset) ?? blanks) : blanks;
  const changes = { from, to: from + blanks.length, insert };
  if (insert !== blanks) view.dispatch({ changes, ...TYPED });
  return from + insert.length;
}

function breakLine(view: EditorView, source: Document): boolean {
  const { from, to } = view.state.selection.main;
  const line = view.state.doc.lineAt(from);
  const textStart = skipBlanks(line.text, 0);
  const lineBreak = `\n${line.text.slice(0, Math.min(textStart, from - line.from))}`;
  const typeAt = (offset: number): string => source.nodeAt(Math.max(0, offset)).type;
  const isInPair = PAIRS.has(typeAt(from - 1) + typeAt(to));
  // A line of nothing but indentation is left empty.
  const start = textStart === line.length && to === line.to ? line.from : from;

  view.dispatch({
    changes: { from: start, to, insert: lineBreak.repeat(isInPair ? 2 : 1) },
    selection: { anchor: start + lineBreak.length },
    ...TYPED,
  });
  if (isInPair) reindent(view, source, start + 1 + lineBreak.length);
  view.dispatch({ selection: { anchor: reindent(view, source, start + 1) }, ...TYPED });
  return true;
}

function paste(view: EditorView, source: Document, clipboard: string): boolean {
  const { from, to } = view.state.selection.main;
  // CodeMirror takes a bare CR for a line break too.
  const given = clipboard.replace(/\r\n?/g, '\n');
  const { start, end, text } = source.paste({ start: from, end: to }, given);
  if (start === from && end === to && text === given) return false;
  view.dispatch({
    changes: { from: start, to: end, insert: text },
    selection: { anchor: start + text.length },
    userEvent: 'input.paste',
    scrollIntoView: true,
  });
  return true;
}

/** `parsed` must follow each change of the editor as it is made. */
export function typing(parsed: Parsed): Extension {
  const enter = (view: EditorView): boolean => breakLine(view, parsed.document);
  return [
    keymap.of([{ key: 'Enter', run: enter, shift: enter }]),
    EditorView.inputHandler.of((view, from, _, text, insertion) => {
      if (!MOVES_ITS_LINE.has(text) || view.composing) return false;
      if (view.state.sliceDoc(view.state.doc.lineAt(from).from, from).trim()) return false;
      view.dispatch(insertion());
      reindent(view, parsed.document, from);
      return true;
    }),
    EditorView.domEventHandlers({
      paste: ({ clipboardData }, view) =>
        paste(view, parsed.document, clipboardData?.getData('text/plain') ?? ''),
    }),
  ];
}
