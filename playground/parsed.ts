// The document that follows the editor, in the language that the user has chosen.

import { load, type Carbon, type Document, type Language } from '../bindings/typescript/browser.js';

export class Parsed {
  document: Document;
  #wanted: Language;

  constructor(public parser: Carbon) {
    this.document = parser.parse('');
    this.#wanted = parser.language;
  }

  /** False while a grammar loads. */
  get isReady(): boolean {
    return this.document.language === this.#wanted;
  }

  /** The Swift grammar is fetched when it is first needed. If that fails, the language stays. */
  async use(language: Language): Promise<void> {
    this.#wanted = language;
    if (this.isReady) return;
    const parser = await load({ language }).catch((error: unknown) => {
      this.#wanted = this.document.language;
      throw error;
    });
    if (language !== this.#wanted) return;
    const old = this.document;
    [this.parser, this.document] = [parser, parser.parse(old.text)];
    old.free();
  }
}
