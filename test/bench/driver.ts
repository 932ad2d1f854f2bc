// Builds and runs driver.c, which counts memory and, under callgrind, instructions.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { inProject, run, RUNTIME_C_ARGUMENTS } from '../../scripts/project.js';

type Language = 'carbon' | 'go';

const FOLDER = inProject('build/bench');
const DRIVER = `${FOLDER}/driver`;

export function buildDriver(): void {
  mkdirSync(FOLDER, { recursive: true });
  const grammars = ['src/parser.c', 'src/scanner.c', 'node_modules/tree-sitter-go/src/parser.c'];
  run('cc', [
    '-O2',
    '-g',
    'test/bench/driver.c',
    ...grammars,
    ...RUNTIME_C_ARGUMENTS,
    '-o',
    DRIVER,
  ]);
}

function driverArguments(language: Language, source: string): string[] {
  writeFileSync(`${FOLDER}/input`, source);
  return [language, `${FOLDER}/input`];
}

export function peakBytes(language: Language, source: string): number {
  return parseInt(run(DRIVER, driverArguments(language, source)));
}

/** Leaves the profile in build/bench/callgrind.out, for callgrind_annotate. */
export function instructions(language: Language, source: string): number {
  const profile = `${FOLDER}/callgrind.out`;
  const options = ['--tool=callgrind', '--toggle-collect=parse', `--callgrind-out-file=${profile}`];
  run('valgrind', [...options, DRIVER, ...driverArguments(language, source)]);
  return Number(/^summary: (\d+)/m.exec(readFileSync(profile, 'utf8'))?.[1]);
}
