// The text that the user last edited. It outlasts a reload, an example and a link.

import { parseSnapshot, type Snapshot } from './snapshot.js';

const KEY = 'tree-sitter-carbon draft';

export class Draft {
  #snapshot: Snapshot | undefined;

  constructor() {
    try {
      this.#snapshot = parseSnapshot(sessionStorage.getItem(KEY) ?? '');
    } catch {
      // A browser that blocks storage has kept nothing.
    }
  }

  get snapshot(): Snapshot | undefined {
    return this.#snapshot;
  }

  keep(snapshot: Snapshot): void {
    this.#snapshot = snapshot;
    try {
      sessionStorage.setItem(KEY, JSON.stringify(snapshot));
    } catch {
      // Where storage is blocked or full, the draft lasts as long as the page.
    }
  }
}
