// Applies every safe fix in one step, and says what was done and what is left.

import type { Carbon, Diagnostic, Dialect } from '../bindings/typescript/browser.js';
import { button, element } from './dom.js';
import type { Editor } from './editor.js';
import type { Notice } from './notice.js';

const MOST_LISTED = 5;

interface Outcome {
  text: string;
  cured: number;
  /** How many of the remaining diagnostics have no fix that can be applied. */
  unfixable: number;
  /** The messages of the diagnostics whose every fix is unsafe. */
  unsafe: string[];
}

export function hasSafeFix({ fixes = [] }: Diagnostic): boolean {
  return fixes.some(({ safe }) => safe);
}

function isGuess(found: Diagnostic): boolean {
  return found.fixes !== undefined && !hasSafeFix(found);
}

function count(total: number, one: string, many: string): string {
  return `${total} ${total === 1 ? one : many}`;
}

function fix(carbon: Carbon, text: string, dialect: Dialect, unsafe: boolean): Outcome {
  const copy = carbon.parse(text);
  try {
    // Taken first: `Type` is reported only while the header has `api`, which a safe fix removes.
    const guesses = copy.check({ dialect }).filter(isGuess);
    const cured = copy.fix({ dialect, unsafe });
    const starts = new Set(cured.map(({ start }) => start));
    return {
      text: copy.text,
      cured: cured.length,
      unfixable: copy.check({ dialect }).filter((found) => !isGuess(found)).length,
      unsafe: guesses.filter(({ start }) => !starts.has(start)).map(({ message }) => message),
    };
  } finally {
    copy.free();
  }
}

function summary({ cured, unfixable, unsafe }: Outcome): string {
  const left = [
    unfixable > 0 && `${count(unfixable, 'diagnostic has', 'diagnostics have')} no fix.`,
    unsafe.length > 0 &&
      `Left ${count(unsafe.length, 'place', 'places')} where a fix could change the meaning.`,
  ];
  return [`Applied ${count(cured, 'fix', 'fixes')}.`, ...left.filter(Boolean)].join(' ');
}

function list(messages: string[]): HTMLElement {
  const kinds = [...new Set(messages)];
  const more = kinds.length > MOST_LISTED ? [`and ${kinds.length - MOST_LISTED} more kinds`] : [];
  const lines = [...kinds.slice(0, MOST_LISTED), ...more];
  return element('ul', '', ...lines.map((line) => element('li', '', line)));
}

/** The notice must be cleared at the next edit, as its button starts again from the text as it was. */
export function modernise(carbon: Carbon, editor: Editor, dialect: Dialect, notice: Notice): void {
  const original = editor.text;
  const safe = fix(carbon, original, dialect, false);
  editor.rewrite(safe.text);
  if (safe.unsafe.length === 0) return notice.say(summary(safe));

  const applyAll = button('fix is-unsafe', 'Apply the unsafe fixes too', () => {
    const all = fix(carbon, original, dialect, true);
    editor.rewrite(all.text);
    notice.say(summary(all));
  });
  notice.say(summary(safe), ' ', applyAll, list(safe.unsafe));
}
