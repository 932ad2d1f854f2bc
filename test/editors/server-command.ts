// Gives a user Node and `carbon-syntax`, by the steps of docs/editors.md.

import { inProject, readProjectFile, run } from '../../scripts/project.js';
import { stepsUnder, type User } from './setup.js';

/** The roots have no npm, so its line runs outside, and what it leaves is copied in. */
export function installServerCommand(user: User): void {
  const [build, ...link] = stepsUnder("The server's command").split('\n');
  run('sh', ['-c', build]);
  const { packages } = JSON.parse(readProjectFile('package-lock.json')) as {
    packages: Record<string, { dev?: boolean; devOptional?: boolean }>;
  };
  const dependencies = Object.entries(packages)
    .filter(([path, { dev, devOptional }]) => path !== '' && !dev && !devOptional)
    .map(([path]) => path);
  const ours = ['package.json', 'queries', 'bindings/node', 'dist/esm', 'tree-sitter-carbon.wasm'];
  for (const path of [...ours, ...dependencies]) {
    user.copy(inProject(path), `tree-sitter-carbon/${path}`);
  }
  user.shell(link.join('\n'));
  user.copy(process.execPath, '.local/bin/node');
}

/** How many servers this user has running. */
export function countServers(user: User): number {
  // The brackets keep the pattern from matching the command line that holds it.
  const search = `grep -las "$HOME/.local/bin/carbon-synta[x]" /proc/[0-9]*/cmdline | wc -l`;
  return Number(user.shell(search));
}
