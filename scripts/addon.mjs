// @ts-check
// Compiles a Node addon. Plain JavaScript, because it runs where no dev dependency is installed.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** @returns {string | undefined} */
function findNodeGyp() {
  try {
    return createRequire(import.meta.url).resolve('node-gyp/bin/node-gyp.js');
  } catch {
    return process.env.npm_config_node_gyp;
  }
}

/**
 * Points node-gyp at the headers that came with Node, which it would otherwise download.
 * @returns {string[]}
 */
function headerArguments() {
  const prefix = dirname(dirname(process.execPath));
  const hasHeaders = existsSync(join(prefix, 'include/node/node_api.h'));
  return hasHeaders && !process.env.npm_config_nodedir ? [`--nodedir=${prefix}`] : [];
}

/**
 * Throws with the compiler's output if the build fails.
 * @param {string} folder
 * @returns {void}
 */
export function compileAddon(folder) {
  const nodeGyp = findNodeGyp();
  if (!nodeGyp) throw new Error('node-gyp was not found');
  const { status, stderr } = spawnSync(
    process.execPath,
    [nodeGyp, 'rebuild', '--jobs=max', '--loglevel=error', ...headerArguments()],
    { cwd: folder, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (status !== 0) throw new Error(`node-gyp failed in ${folder}:\n${stderr}`);
}
