// Where the editor's text comes from: an example, a link, or the user.

import type { Dialect, Language } from '../bindings/typescript/browser.js';
import old from '../examples/carbon-2022.carbon?raw';
import swift from '../examples/harbour.swift?raw';
import strings from '../examples/strings.carbon?raw';
import tour from '../examples/tour.carbon?raw';
import unclosed from '../examples/unclosed.carbon?raw';
import { byId } from './dom.js';
import { Draft } from './draft.js';
import type { Editor } from './editor.js';
import { fragmentOf, LinkError, readFragment } from './link.js';
import type { Notice } from './notice.js';
import type { Snapshot } from './snapshot.js';

const EXAMPLES: Record<string, [text: string, language: Language]> = {
  'A tour': [tour, 'carbon'],
  Strings: [strings, 'carbon'],
  'An unclosed block string': [unclosed, 'carbon'],
  'The syntax of 2022': [old, 'carbon'],
  'A Swift file': [swift, 'swift'],
};

const menu = byId('example', HTMLSelectElement);
const languageMenu = byId('language', HTMLSelectElement);
const dialectMenu = byId('dialect', HTMLSelectElement);

function setFragment(fragment: string): void {
  if (fragment === location.hash) return;
  history.replaceState(null, '', location.pathname + location.search + fragment);
}

export class Sources {
  readonly #draft = new Draft();
  readonly #own = new Option('Your text');
  readonly #linked = new Option('From a link');
  #isReplacing = false;

  constructor(
    readonly editor: Editor,
    readonly notice: Notice,
    readonly useLanguage: (language: Language) => void,
  ) {
    menu.append(...Object.keys(EXAMPLES).map((name) => new Option(name)), this.#own, this.#linked);
    this.#own.hidden = !this.#draft.snapshot;
    this.#linked.hidden = true;
    menu.addEventListener('change', () => {
      this.#forgetLink();
      this.#showChosen();
    });
    dialectMenu.addEventListener('change', () => this.#noteChoice());
    languageMenu.addEventListener('change', () => {
      dialectMenu.value = this.language;
      this.#noteChoice();
      useLanguage(this.language);
    });
    addEventListener(
      'hashchange',
      () => void (location.hash ? this.#openLink() : this.#showHome()),
    );
  }

  get language(): Language {
    return languageMenu.value as Language;
  }

  set language(language: Language) {
    languageMenu.value = language;
  }

  get dialect(): Dialect {
    return dialectMenu.value as Dialect;
  }

  get #snapshot(): Snapshot {
    return { text: this.editor.text, language: this.language, dialect: this.dialect };
  }

  start(): void {
    this.#showHome();
    if (location.hash) void this.#openLink();
  }

  noteEdit(): void {
    if (this.#isReplacing) return;
    this.#forgetLink();
    this.#draft.keep(this.#snapshot);
    this.#own.hidden = false;
    this.#own.selected = true;
  }

  async copyLink(): Promise<void> {
    const snapshot = this.#snapshot;
    try {
      const fragment = await fragmentOf(snapshot);
      if (snapshot.text !== this.editor.text) return await this.copyLink();
      setFragment(fragment);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      return this.notice.complain(`No link was made. ${error.message}`);
    }
    try {
      await navigator.clipboard.writeText(location.href);
      this.notice.say('Copied a link that carries this text.');
    } catch {
      this.notice.say('The clipboard is closed to this page. Copy the link from the address bar.');
    }
  }

  #noteChoice(): void {
    this.#forgetLink();
    if (this.#own.selected) this.#draft.keep(this.#snapshot);
  }

  /** The address would no longer stand for what the page shows. */
  #forgetLink(): void {
    setFragment('');
    this.notice.clear();
  }

  #showHome(): void {
    this.notice.clear();
    menu.selectedIndex = this.#draft.snapshot ? this.#own.index : 0;
    this.#showChosen();
  }

  #showChosen(): void {
    const draft = this.#own.selected ? this.#draft.snapshot : undefined;
    if (draft) return this.#show(draft);
    const [text, language] = EXAMPLES[menu.value];
    this.#show({ text, language, dialect: language === this.language ? this.dialect : language });
  }

  #show({ text, language, dialect }: Snapshot): void {
    this.language = language;
    dialectMenu.value = dialect;
    this.#isReplacing = true;
    try {
      this.editor.replaceText(text);
    } finally {
      this.#isReplacing = false;
    }
    this.useLanguage(language);
  }

  async #openLink(): Promise<void> {
    const fragment = location.hash;
    try {
      const snapshot = await readFragment(fragment);
      // An edit or another link has come in between.
      if (fragment !== location.hash) return;
      this.#show(snapshot);
      this.#linked.selected = true;
      const kept = `What you wrote is kept as “${this.#own.text}” among the examples.`;
      if (this.#draft.snapshot && this.#draft.snapshot.text !== snapshot.text)
        this.notice.say(kept);
      else this.notice.clear();
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      if (fragment !== location.hash) return;
      this.notice.complain(`The link was not opened. ${error.message}`);
    }
  }
}
