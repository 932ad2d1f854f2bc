// Usage: containment.ts FOLDER [--show]. How far the damage of one slip spreads, in the valid cases
// of FOLDER and in test/programs. Fails below a target. --show prints the slips that spread.

import Parser from 'tree-sitter';
import Carbon from '../../bindings/node/index.cjs';
import { casesFolderArgument, readCases } from '../../scripts/cases.js';
import { PROGRAMS } from '../support/corpus.js';
import * as slips from '../support/slips.js';
import { report } from './timing.js';

const SEED = 1;
const TOP_LEVEL_TRIALS = 20_000;
const LINE_TRIALS = 6000;

const parser = new Parser();
parser.setLanguage(Carbon);

interface File {
  source: string;
  tree: Parser.Tree;
  items: slips.Item[];
}

type Trial = [file: File, slip: slips.Slip];

function parseFile({ source }: { source: string }): File {
  const tree = parser.parse(source);
  return { source, tree, items: slips.itemsOf(tree) };
}

/** Half delete a token, and half cut the line after one. */
function randomTrials(files: File[], count: number): Trial[] {
  const random = slips.seededRandom(SEED);
  const pick = <Item>(items: Item[]): Item => items[Math.floor(random() * items.length)];
  const possible = new Map<string, slips.Slip[]>();
  return Array.from({ length: count }, (_, trial) => {
    const [file, kind] = [pick(files), trial % 2 ? 'cut' : 'delete'] as const;
    const key = kind + file.source;
    const choices = possible.get(key) ?? slips.possibleSlips(file.source, file.tree, kind);
    possible.set(key, choices);
    return [file, pick(choices)];
  });
}

function show({ source }: File, { start, end }: slips.Slip): void {
  const [before, after] = [source.slice(0, start).slice(-40), source.slice(end, end + 50)];
  console.log(JSON.stringify(`${before}«${source.slice(start, end)}»${after}`));
}

/** `judge` returns undefined for a trial that does not count. */
function measure(
  label: string,
  target: number,
  trials: Trial[],
  judge: (file: File, after: Parser.Tree, slip: slips.Slip) => boolean | undefined,
): void {
  const verdicts = trials.flatMap(([file, slip]) => {
    const verdict = judge(file, parser.parse(slips.applySlip(file.source, slip)), slip);
    if (verdict === false && process.argv.includes('--show')) show(file, slip);
    return verdict ?? [];
  });
  const percent = (100 * verdicts.filter(Boolean).length) / verdicts.length;
  const isMet = percent >= target;
  report(label, `${percent.toFixed(1)}% of ${verdicts.length}`, `at least ${target}%`, isMet);
  if (!isMet) process.exitCode = 1;
}

function measureBodies(name: string, files: File[]): void {
  measure(
    `${name}: breaking slips stay on their line`,
    95,
    randomTrials(files, LINE_TRIALS),
    ({ source, items }, after, slip) =>
      after.rootNode.hasError
        ? slips.staysOnItsLine(source, items, slips.itemsOf(after, slip), slip)
        : undefined,
  );
  measure(
    `${name}: a lost } keeps every scope`,
    97,
    files.flatMap((file) =>
      slips.lostBraces(file.source, file.tree).map((slip): Trial => [file, slip]),
    ),
    ({ items }, after, slip) => slips.keepsScopes(items, slips.itemsOf(after, slip)),
  );
}

const cases = readCases(casesFolderArgument())
  .filter(({ label }) => label === 'valid')
  .map(parseFile)
  .filter(({ tree }) => slips.topLevel(tree).length >= 3);

measure(
  'cases: slips stay in their top-level declaration',
  99,
  randomTrials(cases, TOP_LEVEL_TRIALS),
  ({ tree }, after, slip) => slips.isContained(tree, after, slip),
);
measureBodies('cases', cases);
measureBodies('programs', PROGRAMS.map(parseFile));
