// Requests beyond the protocol, for the VS Code extension. It bundles this file, and not the server.

import type { Range, TextDocumentIdentifier, TextEdit } from 'vscode-languageserver';
import type { VersionedTextDocumentIdentifier } from 'vscode-languageserver';

export const MARGINS = 'carbon/margins';
export const INDENT = 'carbon/indent';

/** The answer is the whitespace that each line of a block string loses, for those in `range`. */
export interface MarginsParams {
  textDocument: TextDocumentIdentifier;
  range: Range;
}

export const INSERTION_KINDS = ['line', 'bracket', 'paste'] as const;

/** Something that the editor has already put in the text. */
export interface Insertion {
  /** A new line, a bracket that was typed at the start of a line, or pasted text. */
  kind: (typeof INSERTION_KINDS)[number];
  /** The pasted text, or else the blanks that the line starts with. */
  range: Range;
  /** What has been typed right after a new line's blanks since it was made. */
  typedSince?: Range;
}

export interface IndentParams {
  textDocument: VersionedTextDocumentIdentifier;
  /** In source order. */
  insertions: Insertion[];
  /** One level of indentation. */
  unit: string;
  /** Whether to empty a line that a new line leaves with nothing but its indentation. */
  trimsBlankLines: boolean;
}

/** They are sorted and apart. Each line has one, even if it changes nothing. */
export type IndentResult = TextEdit[];
