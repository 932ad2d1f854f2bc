// The bar under the header, which says what a button or a link has just done.

import { element } from './dom.js';

export class Notice {
  constructor(readonly bar: HTMLElement) {}

  say(...parts: (Node | string)[]): void {
    this.bar.replaceChildren(...parts);
  }

  complain(message: string): void {
    this.say(element('span', 'is-error', message));
  }

  clear(): void {
    this.say();
  }
}
