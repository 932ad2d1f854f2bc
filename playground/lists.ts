// The lists of diagnostics, strings and captures. Each entry selects its source.

import {
  describeValue,
  QueryError,
  TimeoutError,
  type Diagnostic,
  type Range,
  type StringEntry,
} from '../bindings/typescript/browser.js';
import { printableJson, shorten } from '../bindings/typescript/text/printable.js';
import { button, element } from './dom.js';
import type { Offer, OffersOf } from './offers.js';
import type { Parsed } from './parsed.js';

const MOST_ENTRIES = 200;
/** In milliseconds. The query engine takes quadratic time over a long run of unclosed brackets. */
const QUERY_TIMEOUT = 1000;

interface Entry {
  range: Range;
  tag: string;
  tagClass?: string;
  text: string;
  offers?: Offer[];
}

export class Lists {
  constructor(
    readonly parsed: Parsed,
    readonly select: (range: Range) => void,
  ) {}

  showDiagnostics(list: HTMLElement, diagnostics: Diagnostic[], offersOf: OffersOf): void {
    this.#fill(list, diagnostics, 'No errors or warnings', (found) => ({
      range: found,
      tag: found.severity,
      tagClass: `is-${found.severity}`,
      text: found.message,
      offers: offersOf(found),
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
      const matches = this.parsed.document.query(query, { timeout: QUERY_TIMEOUT });
      const captures = matches.flatMap((match) => match.captures);
      this.#fill(list, captures, 'No captures', ({ name, node }) => ({
        range: node,
        tag: `@${name}`,
        text: printableJson(shorten(node.text, 60)),
      }));
    } catch (error) {
      if (!(error instanceof QueryError || error instanceof TimeoutError)) throw error;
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

  #row({ range, tag, tagClass = 'faint', text, offers = [] }: Entry): HTMLElement {
    const { line, column } = this.parsed.document.positionAt(range.start);
    const place = element('span', 'faint', `${line}:${column} `);
    const entry = element(
      'button',
      'entry',
      place,
      element('span', tagClass, tag && `${tag} `),
      text,
    );
    entry.addEventListener('click', () => this.select(range));
    const fixes = offers.map(({ className, label, accept }) => button(className, label, accept));
    return element('li', '', entry, ...fixes);
  }
}
