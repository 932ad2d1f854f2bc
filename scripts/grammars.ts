// The project's two grammars.

import { filesUnder } from './project.js';

export interface GrammarFiles {
  /** As in the C function `tree_sitter_NAME`. */
  name: string;
  /** It holds grammar.js, src/, queries/ and test/corpus/. Empty, or with a final slash. */
  folder: string;
  wasm: string;
}

export const CARBON: GrammarFiles = { name: 'carbon', folder: '', wasm: 'tree-sitter-carbon.wasm' };
export const SWIFT: GrammarFiles = {
  name: 'swift_strings',
  folder: 'swift/',
  wasm: 'tree-sitter-swift-strings.wasm',
};
export const GRAMMARS = [CARBON, SWIFT];

/** What a C compiler is given. */
export function cFilesOf({ folder }: GrammarFiles): string[] {
  return [`${folder}src/parser.c`, `${folder}src/scanner.c`];
}

/** All that its parser and scanner are compiled from. */
export function sourcesOf({ folder }: GrammarFiles): string[] {
  return [...new Set([...filesUnder(`${folder}src`), ...filesUnder('src/scanner/strings')])];
}
