// Counts the programs with a habit from another language that get the right report and cure.
// Usage: npm run newcomers -- FILE, where each line of FILE is {id, source, line, fixed}.

import { readFileSync } from 'node:fs';
import { load } from '../bindings/typescript/node.js';
import { Lines } from '../bindings/typescript/text/lines.js';

interface Program {
  id: string;
  source: string;
  line: number;
  fixed: string;
}

const file = process.argv.at(2);
if (!file) {
  console.error('Usage: npm run newcomers -- FILE');
  process.exit(2);
}
const carbon = await load({ runtime: 'wasm' });
const programs = readFileSync(file, 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line) as Program);
const tokensOf = (text: string): string => text.match(/\w+|\S/g)?.join(' ') ?? '';

let [named, exact] = [0, 0];
for (const { id, source, line, fixed } of programs) {
  const document = carbon.parse(source);
  const lines = new Lines(source);
  const found = document.check();
  document.fix({ unsafe: true });
  const isPlaced = found.length > 0 && found.every(({ start }) => lines.lineAt(start) === line);
  if (isPlaced && document.check().length === 0) {
    named++;
    if (tokensOf(document.text) === tokensOf(fixed)) exact++;
    else console.log(`${id}: fixed otherwise, as ${JSON.stringify(document.text)}`);
  } else {
    const reports = found.map(({ start, message }) => `line ${lines.lineAt(start)}: ${message}`);
    console.log(`${id}: MISSED; ${reports.join('; ') || 'no report'}`);
  }
  document.free();
}
console.log(`${named} of ${programs.length} are reported on the right line alone, and fixed`);
console.log(`${exact} of them are fixed to the expected tokens`);
