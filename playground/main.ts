/// <reference types="vite/client" />

import { load, stylesheet, type Carbon, type Dialect } from '../bindings/typescript/browser.js';
import old from '../examples/carbon-2022.carbon?raw';
import strings from '../examples/strings.carbon?raw';
import tour from '../examples/tour.carbon?raw';
import unclosed from '../examples/unclosed.carbon?raw';
import { byId, element } from './dom.js';
import { Editor } from './editor.js';
import { Lists } from './lists.js';
import { TreeView } from './tree-view.js';

const EXAMPLES: Record<string, string> = {
  'A tour': tour,
  Strings: strings,
  'An unclosed block string': unclosed,
  'The syntax of 2022': old,
};

const status = byId('status', HTMLElement);
const example = byId('example', HTMLSelectElement);
const dialect = byId('dialect', HTMLSelectElement);
const query = byId('query', HTMLTextAreaElement);

function start(carbon: Carbon): void {
  const source = carbon.parse('');
  let isDrawDue = false;

  const editor = new Editor(byId('editor', HTMLElement), {
    edited(edits) {
      const startedAt = performance.now();
      source.edit(edits);
      status.textContent = `Parsed in ${(performance.now() - startedAt).toFixed(1)} ms`;
      if (!isDrawDue) requestAnimationFrame(draw);
      isDrawDue = true;
    },
    moved: (offset) => tree.follow(offset),
  });
  const tree = new TreeView(byId('tree', HTMLElement), (range) => editor.select(range));
  const lists = new Lists(source, (range) => {
    editor.select(range);
    editor.focus();
  });

  const drawCaptures = (): void => lists.showCaptures(byId('captures', HTMLElement), query.value);

  function draw(): void {
    isDrawDue = false;
    const options = { dialect: dialect.value as Dialect };
    const diagnostics = source.check(options);
    editor.draw(source.highlight(), diagnostics);
    tree.show(source.root, editor.cursor);
    lists.showDiagnostics(byId('diagnostics', HTMLElement), diagnostics);
    lists.showStrings(byId('strings', HTMLElement), source.strings(options));
    drawCaptures();
  }

  const showExample = (): void => editor.replaceText(EXAMPLES[example.value]);
  example.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
  example.addEventListener('change', showExample);
  dialect.addEventListener('change', draw);
  query.addEventListener('input', drawCaptures);
  showExample();
}

document.head.append(element('style', '', stylesheet()));
load().then(start, (error: unknown) => {
  status.textContent = String(error);
  status.className = 'is-error';
});
