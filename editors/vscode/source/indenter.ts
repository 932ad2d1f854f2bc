// Puts right the indentation of new lines and pasted text. VS Code handles the key first, so no key
// is lost or waits for the server, and suggestions, snippets and other extensions work as ever.

import { env, Range, window, workspace } from 'vscode';
import type { Disposable, TextDocumentChangeEvent, TextEdit, TextEditor } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { INDENT } from '../../../bindings/typescript/server/typing-protocol.js';
import type {
  IndentParams,
  IndentResult,
} from '../../../bindings/typescript/server/typing-protocol.js';
import { follow, spansMadeBy, type Span } from './insertions.js';
import { LANGUAGE } from './names.js';

/** One undo takes back the key and its correction. */
const SAME_UNDO_STEP = { undoStopBefore: false, undoStopAfter: false };

class Indenter {
  #pending: Span[] = [];
  #isWorking = false;

  constructor(
    readonly client: BaseLanguageClient,
    readonly editor: TextEditor,
  ) {}

  take({ document, contentChanges, reason }: TextDocumentChangeEvent): void {
    const isUndoOrRedo = reason !== undefined;
    const kept = this.#pending.filter((span) =>
      contentChanges.every((change) => follow(span, change)),
    );
    // The editor's cursors are reported after the change, so these are still the old ones.
    const made = spansMadeBy(document, contentChanges, this.editor.selections);
    const isWanted = ({ kind }: Span): boolean => kind === 'paste' || this.#indentsLines;
    const fresh = made.filter(isWanted);
    const old = kept.filter(({ start }) => !fresh.some((span) => span.start === start));
    this.#pending = isUndoOrRedo ? [] : [...old, ...fresh].sort((a, b) => a.start - b.start);
    if (!this.#isWorking) void this.#work();
  }

  #setting<Value>(name: string): Value | undefined {
    return workspace.getConfiguration('editor', this.editor.document).get<Value>(name);
  }

  get #indentsLines(): boolean {
    return !['none', 'keep'].includes(this.#setting<string>('autoIndent') ?? '');
  }

  /** An answer is of no use once another key has come, so this asks until one is in time. */
  async #work(): Promise<void> {
    const { document } = this.editor;
    this.#isWorking = true;
    // The client sends the change from a listener of its own, which may come after this one.
    await new Promise((resolve) => setTimeout(resolve));
    try {
      while (this.#pending.length > 0) {
        const [asked, version] = [this.#pending, document.version];
        const edits = await this.#ask(asked);
        if (document.version !== version) continue;
        const doubtful = asked.filter((span) => span.doubtful && this.#isEdited(span, edits));
        if (doubtful.length > 0) {
          await this.#keepOnlyPastes(doubtful);
          continue;
        }
        const isDone = (await this.#apply(edits)) || document.version === version;
        if (isDone) this.#pending = this.#pending.filter((span) => !asked.includes(span));
      }
    } catch (error) {
      this.#pending = [];
      this.client.warn('New lines keep the indentation that VS Code gave them.', error, false);
    } finally {
      this.#isWorking = false;
    }
  }

  #isEdited({ end }: Span, edits: TextEdit[]): boolean {
    return edits.some(({ range }) => range.contains(this.editor.document.positionAt(end)));
  }

  /** A browser asks before it lets the clipboard be read, so this is the last resort. */
  async #keepOnlyPastes(spans: Span[]): Promise<void> {
    const withLineFeeds = (text = ''): string => text.replaceAll('\r\n', '\n');
    const copied = withLineFeeds(await env.clipboard.readText());
    const others = spans.filter(({ doubtful }) => !copied.includes(withLineFeeds(doubtful)));
    for (const span of spans) span.doubtful = undefined;
    this.#pending = this.#pending.filter((span) => !others.includes(span));
  }

  async #ask(spans: Span[]): Promise<TextEdit[]> {
    const { client, editor } = this;
    const { document, options } = editor;
    const rangeOf = (start: number, end: number): IndentResult[number]['range'] =>
      client.code2ProtocolConverter.asRange(
        new Range(document.positionAt(start), document.positionAt(end)),
      );
    const params: IndentParams = {
      textDocument: client.code2ProtocolConverter.asVersionedTextDocumentIdentifier(document),
      insertions: spans.map(({ kind, start, end, typedEnd }) => ({
        kind,
        range: rangeOf(start, end),
        typedSince: rangeOf(end, typedEnd),
      })),
      unit: options.insertSpaces ? ' '.repeat(Number(options.indentSize)) : '\t',
      trimsBlankLines: this.#setting<boolean>('trimAutoWhitespace') === true,
    };
    const edits = await client.sendRequest<IndentResult>(INDENT, params);
    return edits.map((edit) => client.protocol2CodeConverter.asTextEdit(edit));
  }

  /** False if VS Code refused, as it does when the text has changed meanwhile. */
  async #apply(edits: TextEdit[]): Promise<boolean> {
    const { editor } = this;
    if (edits.every(({ range, newText }) => editor.document.getText(range) === newText))
      return true;
    // Lines that are right are written too, or VS Code would trim them as blanks left behind.
    return editor.edit((builder) => {
      for (const { range, newText } of edits) {
        // Unlike `replace`, this takes a cursor from anywhere in the range to the end of the new text.
        builder.insert(range.start, newText);
        builder.delete(range);
      }
    }, SAME_UNDO_STEP);
  }
}

export function indentInsertions(client: BaseLanguageClient): Disposable {
  let indenter: Indenter | undefined;
  return workspace.onDidChangeTextDocument((event) => {
    const editor = window.activeTextEditor;
    const isTypedIn = editor?.document === event.document && event.document.languageId === LANGUAGE;
    if (isTypedIn && indenter?.editor !== editor) indenter = new Indenter(client, editor);
    if (indenter?.editor.document === event.document) indenter.take(event);
  });
}
