import { DIALECTS, type Dialect } from '../bindings/typescript/browser.js';

/** What a link carries, and what a reload keeps. */
export interface Snapshot {
  text: string;
  dialect: Dialect;
}

/** Undefined for JSON of any other shape, and for what is no JSON. */
export function parseSnapshot(json: string): Snapshot | undefined {
  try {
    const { text, dialect: name } = JSON.parse(json) as Record<string, unknown>;
    const dialect = DIALECTS.find((known) => known === name);
    return typeof text === 'string' && dialect ? { text, dialect } : undefined;
  } catch {
    return undefined;
  }
}
