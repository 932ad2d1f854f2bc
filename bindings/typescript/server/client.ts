// What the client can take. Whatever it does not declare, it lacks.

import { SymbolKind, type ClientCapabilities } from 'vscode-languageserver';
import { ENCODINGS, type Encoding } from './positions.js';

export interface Client {
  encoding: Encoding;
  givesSettings: boolean;
  registersSettings: boolean;
  takesActionLiterals: boolean;
  takesPreferred: boolean;
  resolvesEdits: boolean;
  appliesEdits: boolean;
  takesVersionedEdits: boolean;
  nestsSymbols: boolean;
  knowsSymbolKind(kind: SymbolKind): boolean;
  mostFolds: number;
  prefersMarkdown: boolean;
}

export function describeClient({ general, workspace, textDocument }: ClientCapabilities): Client {
  const { codeAction, documentSymbol, foldingRange, hover } = textDocument ?? {};
  const offered = general?.positionEncodings ?? [];
  return {
    // The client lists them as it prefers them.
    encoding: offered.flatMap((name) => ENCODINGS.filter((known) => known === name))[0] ?? 'utf-16',
    givesSettings: workspace?.configuration === true,
    registersSettings: workspace?.didChangeConfiguration?.dynamicRegistration === true,
    takesActionLiterals: Boolean(codeAction?.codeActionLiteralSupport),
    takesPreferred: codeAction?.isPreferredSupport === true,
    resolvesEdits:
      codeAction?.dataSupport === true &&
      codeAction.resolveSupport?.properties.includes('edit') === true,
    appliesEdits: workspace?.applyEdit === true,
    takesVersionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    nestsSymbols: documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    // A client with a list promises to bear unknown kinds. One without knows only the oldest.
    knowsSymbolKind: (kind) =>
      kind <= SymbolKind.Array || documentSymbol?.symbolKind?.valueSet?.includes(kind) === true,
    mostFolds: foldingRange?.rangeLimit ?? Infinity,
    prefersMarkdown: hover?.contentFormat?.[0] === 'markdown',
  };
}
