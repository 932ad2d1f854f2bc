import {
  DIALECTS,
  LANGUAGES,
  type Dialect,
  type Language,
} from '../bindings/typescript/browser.js';

/** What a link carries, and what a reload keeps. */
export interface Snapshot {
  text: string;
  language: Language;
  dialect: Dialect;
}

/** Undefined for JSON of any other shape, and for what is no JSON. */
export function parseSnapshot(json: string): Snapshot | undefined {
  try {
    const { text, ...given } = JSON.parse(json) as Record<string, unknown>;
    const language = LANGUAGES.find((known) => known === (given.language ?? 'carbon'));
    const dialect = DIALECTS.find((known) => known === given.dialect);
    return typeof text === 'string' && language && dialect
      ? { text, language, dialect }
      : undefined;
  } catch {
    return undefined;
  }
}
