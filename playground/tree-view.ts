// The tree, as rows that follow the editor's cursor and move it.

import { labelOf, visitShown, type Node, type Range } from '../bindings/typescript/browser.js';
import { printableJson, shorten } from '../bindings/typescript/text/printable.js';
import { element } from './dom.js';

// More rows than this would make typing slow, so a large tree shows those around the cursor.
const MOST_ROWS = 2000;
const DEEPEST_INDENT = 40;
const STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 20,
  PageUp: -20,
  End: Infinity,
  Home: -Infinity,
};

export class TreeView {
  #rows: { node: Node; depth: number }[] = [];
  #firstDrawn = 0;
  #current = 0;
  #isSelecting = false;

  constructor(
    readonly container: HTMLElement,
    readonly select: (range: Range) => void,
  ) {
    container.addEventListener('click', ({ target }) => {
      const row = (target as HTMLElement).closest<HTMLElement>('[role=treeitem]');
      if (row) this.#choose(Number(row.dataset.index));
    });
    container.addEventListener('keydown', (event) => {
      const step = STEPS[event.key];
      if (step === undefined) return;
      event.preventDefault();
      this.#choose(Math.max(0, Math.min(this.#rows.length - 1, this.#current + step)));
    });
  }

  show(root: Node, cursor: number): void {
    this.#rows = [...visitShown(root)].flatMap(({ node, depth }) =>
      node ? [{ node, depth }] : [],
    );
    this.container.replaceChildren();
    this.follow(cursor);
  }

  /** Marks the smallest node at the cursor. */
  follow(cursor: number): void {
    if (this.#isSelecting) return;
    const index = this.#rows.findLastIndex(({ node }) => node.start <= cursor && cursor < node.end);
    this.#mark(Math.max(0, index));
  }

  #choose(index: number): void {
    this.#mark(index);
    this.#isSelecting = true;
    this.select(this.#rows[index].node);
    this.#isSelecting = false;
  }

  #rowAt(index: number): Element | null {
    return index < this.#firstDrawn ? null : this.container.children.item(index - this.#firstDrawn);
  }

  #mark(index: number): void {
    this.#rowAt(this.#current)?.setAttribute('aria-selected', 'false');
    this.#current = index;
    if (!this.#rowAt(index)) this.#drawAround(index);
    const row = this.#rowAt(index);
    if (!row) return;
    row.setAttribute('aria-selected', 'true');
    this.container.setAttribute('aria-activedescendant', row.id);
    // `scrollIntoView` would scroll the page too, away from the editor.
    const [outer, inner] = [this.container.getBoundingClientRect(), row.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom) {
      this.container.scrollTop += inner.top - outer.top - outer.height / 3;
    }
  }

  #drawAround(middle: number): void {
    this.#firstDrawn = Math.max(0, middle - MOST_ROWS / 2);
    const rows = this.#rows.slice(this.#firstDrawn, this.#firstDrawn + MOST_ROWS);
    this.container.replaceChildren(
      ...rows.map(({ node, depth }, offset) => {
        const isLeaf = node.isNamed && node.parent && node.children.length === 0 && !node.isMissing;
        const text = element(
          'span',
          'faint',
          isLeaf ? ` ${printableJson(shorten(node.text, 30))}` : '',
        );
        const row = element(
          'div',
          node.isMissing || node.type === 'ERROR' ? 'is-error' : '',
          labelOf(node),
          text,
        );
        row.dataset.index = String(this.#firstDrawn + offset);
        row.id = `row-${row.dataset.index}`;
        row.role = 'treeitem';
        row.ariaLevel = String(depth + 1);
        row.style.paddingLeft = `${1.5 + 2 * Math.min(depth, DEEPEST_INDENT)}ch`;
        return row;
      }),
    );
  }
}
