// Runs the built command line in a scratch folder, which is the test file's own.

import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inProject } from '../../scripts/project.js';
import { scratchFolder } from './scratch.js';

export const MAIN = inProject('dist/esm/cli/main.js');
export const folder = scratchFolder();

export function file(name, contents) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), contents);
  return name;
}

export function cli(args, input = '', nodeArgs: string[] = []) {
  const options = { cwd: folder, input, encoding: 'utf8', maxBuffer: Infinity } as const;
  return spawnSync(process.execPath, [...nodeArgs, MAIN, ...args], options);
}

export const json = (args, input?) => JSON.parse(cli([...args, '--json'], input).stdout);
