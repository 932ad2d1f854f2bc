// Shades the whitespace that the lines of a block string lose.

import { DecorationRangeBehavior, Disposable, Range, ThemeColor, window, workspace } from 'vscode';
import type { TextEditor } from 'vscode';
import type { BaseLanguageClient, Range as ProtocolRange } from 'vscode-languageclient';
import {
  MARGINS,
  type MarginsParams,
} from '../../../bindings/typescript/server/typing-protocol.js';
import { LANGUAGE, MARGIN_COLOUR } from './names.js';

/** Beyond those on the screen, so that scrolling finds them shaded. */
const SPARE_LINES = 100;
/** In milliseconds. A burst of keys or of scrolling makes one request. */
const PAUSE = 30;

function linesAround({ document, visibleRanges }: TextEditor): Range {
  const first = visibleRanges.at(0)?.start.line ?? 0;
  const last = visibleRanges.at(-1)?.end.line ?? 0;
  return document.validateRange(
    new Range(Math.max(0, first - SPARE_LINES), 0, last + SPARE_LINES, 0),
  );
}

export function shadeMargins(client: BaseLanguageClient): Disposable {
  const shade = window.createTextEditorDecorationType({
    backgroundColor: new ThemeColor(MARGIN_COLOUR),
    rangeBehavior: DecorationRangeBehavior.ClosedClosed,
  });

  async function refresh(editor: TextEditor): Promise<void> {
    const { document } = editor;
    if (document.languageId !== LANGUAGE || !client.isRunning())
      return editor.setDecorations(shade, []);
    const { version } = document;
    const params: MarginsParams = {
      textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
      range: client.code2ProtocolConverter.asRange(linesAround(editor)),
    };
    // The server refuses a file that is too large, and says so in a diagnostic.
    const margins = await client.sendRequest<ProtocolRange[]>(MARGINS, params).catch(() => []);
    if (document.version !== version) return;
    const ranges = margins.map((margin) => client.protocol2CodeConverter.asRange(margin));
    editor.setDecorations(shade, ranges);
  }

  let timer: ReturnType<typeof setTimeout> | undefined;
  function refreshSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(
      () => window.visibleTextEditors.forEach((editor) => void refresh(editor)),
      PAUSE,
    );
  }

  return Disposable.from(
    shade,
    new Disposable(() => clearTimeout(timer)),
    client.onDidChangeState(refreshSoon),
    window.onDidChangeVisibleTextEditors(refreshSoon),
    window.onDidChangeTextEditorVisibleRanges(refreshSoon),
    // Also fires when a document's language changes.
    workspace.onDidOpenTextDocument(refreshSoon),
    workspace.onDidChangeTextDocument(({ document }) => {
      if (document.languageId === LANGUAGE) refreshSoon();
    }),
  );
}
