export const LANGUAGES = ['carbon', 'swift'] as const;

/** Of a Swift file, only the literals and what stands around them are parsed. */
export type Language = (typeof LANGUAGES)[number];

export const WASM_FILES: Record<Language, string> = {
  carbon: 'tree-sitter-carbon.wasm',
  swift: 'tree-sitter-swift-strings.wasm',
};

export function languageOf({ language = 'carbon' }: { language?: string }): Language {
  const known = LANGUAGES.find((name) => name === language);
  if (known) return known;
  throw new RangeError(`There is no language "${language}": use "carbon" or "swift"`);
}
