// What one key costs in a file of 10,000 lines, with the work that an editor does after it.

import { load, type Document } from '../../bindings/typescript/node.js';
import { generateProgram } from './program.js';
import { race, report, times } from './timing.js';

const LINES = 10_000;
const SCREEN = 2000;
const KEYS = 20;

const program = generateProgram('carbon', LINES);
const oneClass = `class Whole {\n${program.replace(/^(?=.)/gm, '  ')}}\n`;

/** Takes out the first `lost` after the place where the keys are typed. */
function without(text: string, lost: string): string {
  const offset = text.indexOf(lost, placeOfKeys(text));
  return text.slice(0, offset) + text.slice(offset + lost.length);
}

function placeOfKeys(text: string): number {
  return text.indexOf('total = total', text.length / 2 - SCREEN);
}

type Work = (document: Document, offset: number) => unknown;

const checkAndHighlight: Work = (document, offset) => [
  document.check(),
  document.highlight({ range: { start: offset - SCREEN / 2, end: offset + SCREEN / 2 } }),
];

const CASES: [name: string, text: string, work: Work, most: number][] = [
  ['check and a screen, valid', program, checkAndHighlight, 0.25],
  ['  with a ; missing', without(program, ';'), checkAndHighlight, 0.5],
  ['  with a } missing', without(program, '}'), checkAndHighlight, 0.5],
  ['  in one class', oneClass, checkAndHighlight, 1],
  ['  in one class, with a ; missing', without(oneClass, ';'), checkAndHighlight, 1],
  ['  in one class, with a } missing', without(oneClass, '}'), checkAndHighlight, 1],
  ['outline', program, (document) => document.outline(), 0.25],
  ['strings', program, (document) => document.strings(), 0.25],
];

for (const runtime of ['wasm', 'native'] as const) {
  const carbon = await load({ runtime });
  console.log(`\n${runtime}: a key and then…, against a parse`);
  for (const [name, text, work, most] of CASES) {
    const document = carbon.parse(text);
    const start = placeOfKeys(text);
    work(document, start);
    const best = await race({
      parse() {
        const fresh = carbon.parse(text);
        return { delete: () => fresh.free() };
      },
      keys() {
        for (let count = 0; count < KEYS; count++) {
          document.edit({ start, end: start, text: 'x' });
          work(document, start);
        }
      },
    });
    document.free();
    const ratio = best.keys / KEYS / best.parse;
    report(name, times(ratio), `at most ${most}×`, ratio <= most);
  }
}
