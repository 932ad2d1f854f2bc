import { LANGUAGES, type Language } from '../../bindings/typescript/api.js';

/** The languages that a script's arguments name, or all of them. */
export function chosenLanguages(names: string[]): readonly Language[] {
  if (names.length === 0) return LANGUAGES;
  return names.map((name) => {
    const language = LANGUAGES.find((known) => known === name);
    if (!language) throw new Error(`"${name}" is none of ${LANGUAGES.join(', ')}`);
    return language;
  });
}
