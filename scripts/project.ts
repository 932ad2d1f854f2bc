// What the scripts and tests share: paths in the project, and running other programs.

import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** For tools that are slow to get. It outlives a clone. */
export const CACHE = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'tree-sitter-carbon',
);

export function inProject(...parts: string[]): string {
  return join(ROOT, ...parts);
}

export function readProjectFile(path: string): string {
  return readFileSync(inProject(path), 'utf8');
}

/** The files in a folder of the project and below it, as paths from the project's root. */
export function filesUnder(folder: string, extension = ''): string[] {
  return readdirSync(inProject(folder), { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith(extension) && statSync(inProject(path)).isFile())
    .sort();
}

/** Runs a program with no shell and returns its standard output. Throws if it fails. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): string {
  const result = spawnSync(command, args, {
    cwd: ROOT,
    maxBuffer: Infinity,
    ...options,
    encoding: 'utf8',
  });
  if (result.status === 0) return result.stdout ?? '';
  const cause = result.error?.message ?? `${result.stdout ?? ''}${result.stderr ?? ''}`;
  throw new Error(`${[command, ...args].join(' ')} failed\n${cause}`);
}

export const NODE_RUNTIME = 'node_modules/tree-sitter/vendor/tree-sitter/lib';

/** What a C compiler needs to link the tree-sitter runtime in `folder` into a program. */
export function runtimeArguments(folder = NODE_RUNTIME): string[] {
  return [`${folder}/src/lib.c`, `-I${folder}/include`, `-I${folder}/src`];
}
