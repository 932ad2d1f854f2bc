// Finds or fetches the tree-sitter program. Only regenerating and a few checks need it.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { CACHE, inProject, readProjectFile, run } from './project.js';

const NPM_FOLDER = inProject('node_modules/tree-sitter-cli');
const { version } = JSON.parse(readProjectFile('node_modules/tree-sitter-cli/package.json')) as {
  version: string;
};
const CARGO_ROOT = join(CACHE, `tree-sitter-cli-${version}`);

// Another version would generate other files.
function isPinnedVersion(binary: string): boolean {
  const { stdout } = spawnSync(binary, ['--version'], { encoding: 'utf8' });
  return stdout?.split(/\s/)[1] === version;
}

export function treeSitterBinary(): string {
  const fromNpm = join(NPM_FOLDER, 'tree-sitter');
  const fromCargo = join(CARGO_ROOT, 'bin/tree-sitter');
  const found = [fromCargo, fromNpm, 'tree-sitter'].find(isPinnedVersion);
  if (found) return found;

  spawnSync(process.execPath, ['install.js'], { cwd: NPM_FOLDER, timeout: 120_000 });
  if (isPinnedVersion(fromNpm)) return fromNpm;

  console.error(`tree-sitter ${version} could not be downloaded. Compiling it into ${CARGO_ROOT}`);
  const options = ['--locked', '--no-default-features', '--version', version, '--root', CARGO_ROOT];
  run('cargo', ['install', 'tree-sitter-cli', '--quiet', ...options], { stdio: 'inherit' });
  return fromCargo;
}
