/// <reference types="vite/client" />

import { load, stylesheet, type Carbon } from '../bindings/typescript/browser.js';
import { byId, element } from './dom.js';
import { Editor } from './editor.js';
import { typing } from './input.js';
import { Lists } from './lists.js';
import { hasSafeFix, modernise } from './modernise.js';
import { Notice } from './notice.js';
import { offersOf, type OffersOf } from './offers.js';
import { Sources } from './sources.js';
import { TreeView } from './tree-view.js';

const status = byId('status', HTMLElement);
const notice = new Notice(byId('notice', HTMLElement));
const moderniseButton = byId('modernise', HTMLButtonElement);
const linkButton = byId('link', HTMLButtonElement);
const query = byId('query', HTMLTextAreaElement);

function start(carbon: Carbon): void {
  const source = carbon.parse('');
  let isDrawDue = false;

  const editor = new Editor(
    byId('editor', HTMLElement),
    {
      edited(edits) {
        const startedAt = performance.now();
        source.edit(edits);
        status.textContent = `Parsed in ${(performance.now() - startedAt).toFixed(1)} ms`;
        sources.noteEdit();
        if (!isDrawDue) requestAnimationFrame(draw);
        isDrawDue = true;
      },
      moved(offset) {
        // Until the next drawing, the rows are those of an earlier text.
        if (!isDrawDue) tree.follow(offset);
      },
    },
    typing(source),
  );
  const sources = new Sources(editor, notice);
  const tree = new TreeView(byId('tree', HTMLElement), (range) => editor.select(range));
  const lists = new Lists(source, (range) => {
    editor.select(range);
    editor.focus();
  });

  const drawCaptures = (): void => lists.showCaptures(byId('captures', HTMLElement), query.value);

  function draw(): void {
    isDrawDue = false;
    const options = { dialect: sources.dialect };
    const diagnostics = source.check(options);
    const checked = source.text;
    const offers: OffersOf = (found) =>
      offersOf(found, ({ edits }) => editor.apply(edits, checked));
    moderniseButton.disabled = !diagnostics.some(hasSafeFix);
    editor.draw(source.highlight(), diagnostics, offers);
    tree.show(source.root, editor.cursor);
    lists.showDiagnostics(byId('diagnostics', HTMLElement), diagnostics, offers);
    lists.showStrings(byId('strings', HTMLElement), source.strings(options));
    drawCaptures();
  }

  moderniseButton.addEventListener('click', () =>
    modernise(carbon, editor, sources.dialect, notice),
  );
  linkButton.addEventListener('click', () => void sources.copyLink());
  linkButton.disabled = false;
  byId('dialect', HTMLSelectElement).addEventListener('change', draw);
  query.addEventListener('input', drawCaptures);
  sources.start();
  draw();
}

document.head.append(element('style', '', stylesheet()));
load().then(start, (error: unknown) => {
  status.textContent = String(error);
  status.className = 'is-error';
});
