// Usage: containment.ts FOLDER [--show]. Fails below the target. --show prints the slips that spread.

import Parser from 'tree-sitter';
import Carbon from '../../bindings/node/index.cjs';
import { casesFolderArgument, readCases } from '../../scripts/cases.js';
import { applySlip, isContained, possibleSlips, seededRandom, topLevel } from '../support/slips.js';

const SEED = 1;
const TRIALS = 20_000;
const TARGET = 0.95;

const parser = new Parser();
parser.setLanguage(Carbon);

const files = readCases(casesFolderArgument())
  .filter(({ label }) => label === 'valid')
  .map(({ source }) => ({ source, tree: parser.parse(source) }))
  .filter(({ tree }) => topLevel(tree).length >= 3);

const random = seededRandom(SEED);
const pick = <Item>(items: Item[]): Item => items[Math.floor(random() * items.length)];
const contained = { delete: 0, cut: 0 };

for (let trial = 0; trial < TRIALS; trial++) {
  const kind = trial % 2 ? 'cut' : 'delete';
  const { source, tree } = pick(files);
  const slip = pick(possibleSlips(source, tree, kind));
  if (isContained(tree, parser.parse(applySlip(source, slip)), slip)) {
    contained[kind]++;
  } else if (process.argv.includes('--show')) {
    const [before, after] = [source.slice(0, slip.start), source.slice(slip.end)];
    const lost = source.slice(slip.start, slip.end);
    console.log(JSON.stringify(`${before.slice(-30)}«${lost}»${after.slice(0, 40)}`));
  }
}

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const share = (contained.delete + contained.cut) / TRIALS;
console.log(
  `${percent(share)} of ${TRIALS} slips in ${files.length} files are contained: ` +
    `${percent((2 * contained.delete) / TRIALS)} of deleted tokens, ` +
    `${percent((2 * contained.cut) / TRIALS)} of cut lines`,
);
if (share < TARGET) process.exitCode = 1;
