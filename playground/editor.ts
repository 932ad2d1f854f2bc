// CodeMirror, with the typed layer's highlights and diagnostics drawn on it.

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { StateEffect, StateField, type ChangeSet } from '@codemirror/state';
import {
  Decoration,
  drawSelection,
  EditorView,
  keymap,
  lineNumbers,
  type DecorationSet,
} from '@codemirror/view';
import {
  classesOf,
  type Diagnostic,
  type Edit,
  type Highlight,
  type Range,
} from '../bindings/typescript/browser.js';

interface Listener {
  edited(edits: Edit[]): void;
  moved(offset: number): void;
}

const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { changes, effects }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const theme = EditorView.theme({
  '&': { flex: '1', minHeight: '0' },
  '.cm-scroller': { font: 'var(--code)', overflow: 'auto' },
  '.cm-cursor': { borderLeftColor: 'var(--text)' },
  '.cm-selectionBackground': { background: 'var(--chosen) !important' },
  '.cm-gutters, .cm-tooltip': { background: 'var(--panel)', color: 'var(--faint)', border: '0' },
});

/** Each edit's range is in the text that the edits before it have made. */
function editsOf(changes: ChangeSet): Edit[] {
  const edits: Edit[] = [];
  changes.iterChanges((oldStart, oldEnd, start, _, inserted) => {
    edits.push({ start, end: start + oldEnd - oldStart, text: inserted.toString() });
  });
  return edits;
}

export class Editor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, listener: Listener) {
    const listen = EditorView.updateListener.of(({ docChanged, selectionSet, changes, state }) => {
      if (docChanged) listener.edited(editsOf(changes));
      else if (selectionSet) listener.moved(state.selection.main.from);
    });
    // Tab is left unbound, so that it moves on to the next control.
    const keys = keymap.of([...defaultKeymap, ...historyKeymap]);
    const label = EditorView.contentAttributes.of({ 'aria-label': 'Carbon source' });
    // Otherwise the browser brings back the selection from before the tree changed it.
    const refocus = EditorView.domEventObservers({ focus: (_, view) => view.focus() });
    this.#view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        drawSelection(),
        history(),
        keys,
        marks,
        theme,
        label,
        listen,
        refocus,
      ],
    });
  }

  get cursor(): number {
    return this.#view.state.selection.main.from;
  }

  replaceText(insert: string): void {
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true });
  }

  select({ start, end }: Range): void {
    this.#view.dispatch({ selection: { anchor: end, head: start }, scrollIntoView: true });
  }

  focus(): void {
    this.#view.focus();
  }

  draw(highlights: Highlight[], diagnostics: Diagnostic[]): void {
    const ranges = highlights.map(({ start, end, capture }) =>
      Decoration.mark({ class: classesOf(capture) }).range(start, end),
    );
    const notes = diagnostics.map(({ start, end, severity, message }) => ({
      from: start,
      to: end,
      severity,
      message,
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, notes), {
      effects: setMarks.of(Decoration.set(ranges, true)),
    });
  }
}
