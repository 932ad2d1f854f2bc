// A file that the client has open. Edits change only its text; the tree catches up when it is asked
// for, so a burst of keys costs one parse.

import type * as Protocol from 'vscode-languageserver';
import type { Carbon, Diagnostic, Document, Edit } from '../api.js';
import { diagnostic } from '../text/diagnostic.js';
import { editsBetween } from '../text/difference.js';
import { MAX_SOURCE_MEBIBYTES } from '../text/limits.js';
import { Positions, type Encoding } from './positions.js';
import type { Settings } from './settings.js';

export interface Change {
  /** Without one, `text` is the whole file. */
  range?: Protocol.Range;
  text: string;
}

/** A file that the parser cannot take. */
export class LimitError extends Error {}

export class OpenFile {
  positions: Positions;
  #settings: Settings;
  #document: Document | undefined;
  /** How much of each end of the text is still as `#document` has it. Undefined if all is. */
  #unchanged: { head: number; tail: number } | undefined;
  #refusal: LimitError | undefined;
  #diagnostics: Diagnostic[] | undefined;
  #safeEdits: Edit[] | undefined;

  constructor(
    readonly uri: string,
    public version: number,
    text: string,
    private readonly setup: { carbon: Carbon; encoding: Encoding; settings: Settings },
  ) {
    this.positions = new Positions(text, setup.encoding);
    this.#settings = setup.settings;
  }

  get settings(): Settings {
    return this.#settings;
  }

  set settings(settings: Settings) {
    this.#settings = settings;
    this.#diagnostics = this.#safeEdits = undefined;
  }

  change(version: number, changes: readonly Change[]): void {
    for (const { range, text } of changes) {
      const { length } = this.positions.text;
      const { start, end } = range ? this.positions.offsetsOf(range) : { start: 0, end: length };
      const { head = length, tail = length } = this.#unchanged ?? {};
      this.#unchanged = { head: Math.min(head, start), tail: Math.min(tail, length - end) };
      this.positions = this.positions.withEdit({ start, end, text });
    }
    this.version = version;
    this.#refusal = this.#diagnostics = this.#safeEdits = undefined;
  }

  /** Throws a `LimitError` if the text is too large. */
  get document(): Document {
    if (this.#refusal) throw this.#refusal;
    try {
      this.#document = this.#parse();
      this.#unchanged = undefined;
      return this.#document;
    } catch (error) {
      this.free();
      if (!(error instanceof RangeError)) throw error;
      throw (this.#refusal = new LimitError(`This file is not checked. ${error.message}`));
    }
  }

  #parse(): Document {
    const { text } = this.positions;
    if (text.length > MAX_SOURCE_MEBIBYTES * 2 ** 20) {
      throw new RangeError(`It is larger than the limit of ${MAX_SOURCE_MEBIBYTES} MiB`);
    }
    const [old, unchanged] = [this.#document, this.#unchanged];
    if (old && !unchanged) return old;
    // For a text that is mostly new, `parse` is as quick, and refuses too many tokens at once.
    if (old && unchanged && 2 * (unchanged.head + unchanged.tail) >= text.length) {
      const { head, tail } = unchanged;
      const inserted = text.slice(head, text.length - tail);
      old.edit({ start: head, end: old.text.length - tail, text: inserted });
      return old;
    }
    this.free();
    return this.setup.carbon.parse(text);
  }

  /** Those that the settings show. */
  get diagnostics(): Diagnostic[] {
    const { dialect, hiddenWarnings } = this.#settings;
    try {
      return (this.#diagnostics ??= this.document
        .check({ dialect })
        .filter(({ code }) => !hiddenWarnings.includes(code)));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return [diagnostic('limit-exceeded', { start: 0, end: 0 }, error.message)];
    }
  }

  /** What `fix` would do. A warning that the user has hidden is not theirs to have rewritten. */
  get safeEdits(): Edit[] {
    if (this.#safeEdits) return this.#safeEdits;
    const { text } = this.document;
    const copy = this.setup.carbon.parse(text);
    try {
      copy.fix({ dialect: this.#settings.dialect, except: this.#settings.hiddenWarnings });
      return (this.#safeEdits = editsBetween(text, copy.text));
    } finally {
      copy.free();
    }
  }

  free(): void {
    this.#document?.free();
    this.#document = undefined;
  }
}
