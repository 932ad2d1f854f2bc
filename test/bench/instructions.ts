// Usage: instructions.ts FILE. Counts the instructions of a parse against tree-sitter-go's. FILE has
// some Carbon, a line `----`, and the same in Go. Each is repeated, with `N` as the count.

import { readFileSync } from 'node:fs';
import { Driver } from './driver.js';
import { report, times } from './timing.js';

const COPIES = 1000;
const TARGET = 1.16;
/** Recovery comes before speed, down to this. */
const LEAST = 1.08;

const path = process.argv.at(2);
const samples = path ? readFileSync(path, 'utf8').split(/^----\r?\n/m) : [];
if (samples.length !== 2) {
  console.error('Usage: npm run bench:instructions -- FILE, with Carbon, a line ----, and Go');
  process.exit(2);
}
const [carbon, go] = samples.map((sample) =>
  Array.from({ length: COPIES }, (_, count) => sample.replace(/N\b/g, String(count))).join(''),
);

for (const version of ['0.25', 'current'] as const) {
  const driver = new Driver(version);
  if (driver.parse('carbon', carbon).hasError || driver.parse('go', go).hasError) {
    throw new Error(`A program in ${path} does not parse`);
  }
  const [theirs, ours] = await Promise.all([
    driver.instructions('go', go),
    driver.instructions('carbon', carbon),
  ]);
  const ratio = theirs / ours;
  const label = `Go's instructions to ours, ${version} runtime`;
  report(label, times(ratio, 3), `${TARGET}×, and never under ${LEAST}×`, ratio >= TARGET);
  if (ratio < LEAST) process.exitCode = 1;
}
