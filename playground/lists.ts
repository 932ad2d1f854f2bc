// The lists of diagnostics, strings and captures. Each entry selects its source.

import {
  describeValue,
  QueryError,
  type Diagnostic,
  type Document,
  type Range,
  type StringEntry,
} from '../bindings/typescript/browser.js';
import { printableJson, shorten } from '../bindings/typescript/text/printable.js';
import { element } from './dom.js';

const MOST_ENTRIES = 200;

interface Entry {
  range: Range;
  tag: string;
  tagClass?: string;
  text: string;
}

export class Lists {
  constructor(
    readonly source: Document,
    readonly select: (range: Range) => void,
  ) {}

  showDiagnostics(list: HTMLElement, diagnostics: Diagnostic[]): void {
    this.#fill(list, diagnostics, 'No errors or warnings', (found) => ({
      range: found,
      tag: found.severity,
      tagClass: `is-${found.severity}`,
      text: found.message,
    }));
  }

  showStrings(list: HTMLElement, strings: StringEntry[]): void {
    this.#fill(list, strings, 'No literals', (entry) => ({
      range: entry,
      tag: entry.value.kind === 'error' ? 'error' : (entry.fileType ?? ''),
      tagClass: entry.value.kind === 'error' ? 'is-error' : undefined,
      text: shorten(describeValue(entry.value), 300),
    }));
  }

  showCaptures(list: HTMLElement, query: string): void {
    try {
      const captures = this.source.query(query).flatMap((match) => match.captures);
      this.#fill(list, captures, 'No captures', ({ name, node }) => ({
        range: node,
        tag: `@${name}`,
        text: printableJson(shorten(node.text, 60)),
      }));
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      list.replaceChildren(element('li', 'is-error', error.message));
    }
  }

  #fill<Item>(
    list: HTMLElement,
    items: Item[],
    ifEmpty: string,
    describe: (item: Item) => Entry,
  ): void {
    list.replaceChildren(...items.slice(0, MOST_ENTRIES).map((item) => this.#row(describe(item))));
    if (items.length === 0) list.append(element('li', '', ifEmpty));
    if (items.length > MOST_ENTRIES)
      list.append(element('li', '', `and ${items.length - MOST_ENTRIES} more`));
  }

  #row({ range, tag, tagClass = 'faint', text }: Entry): HTMLElement {
    const { line, column } = this.source.positionAt(range.start);
    const place = element('span', 'faint', `${line}:${column} `);
    const button = element('button', '', place, element('span', tagClass, tag && `${tag} `), text);
    button.addEventListener('click', () => this.select(range));
    return element('li', '', button);
  }
}
