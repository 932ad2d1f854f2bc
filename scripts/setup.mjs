// @ts-check
// Usage: setup.mjs [TARGET...]. Installs the dependencies if need be, then runs build.ts.
// Plain JavaScript, because it runs first in a fresh clone.

import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/**
 * Standard output is left to the command that follows the set-up.
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
function run(command, args) {
  const { status, error } = spawnSync(command, args, { stdio: ['ignore', 2, 2] });
  if (error) console.error(`${command} could not run: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** @type {(path: string) => number} */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  const install = ['ci', '--include=dev', '--ignore-scripts'];
  const npm = process.env.npm_execpath;
  if (npm) run(process.execPath, [npm, ...install]);
  else run('npm', install);
}
run(process.execPath, ['--import', 'tsx', 'scripts/build.ts', ...process.argv.slice(2)]);
