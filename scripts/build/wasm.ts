// Compiles a grammar to WASM with the Clang that npm ships, so that no toolchain is downloaded.

import { writeFileSync } from 'node:fs';
import { commands, type Tree } from '@yowasp/clang';
import { cFilesOf, sourcesOf, type GrammarFiles } from '../grammars.js';
import { inProject, readProjectFile } from '../project.js';

const FLAGS = [
  '-fPIC',
  '-shared',
  '-Os',
  '-nostdlib',
  '-fvisibility=hidden',
  '-Wl,--experimental-pic',
  '-Wl,--no-entry',
  '-Wl,--allow-undefined',
  '-Wl,--strip-all',
];

function asTree(paths: string[]): Tree {
  const root: Tree = {};
  for (const path of paths) {
    const folders = path.split('/');
    const name = folders.pop() ?? path;
    const folder = folders.reduce((parent, part) => (parent[part] ??= {}) as Tree, root);
    // This Clang finds no path that has `..`, so such a one is made to start at the root.
    folder[name] = readProjectFile(path).replace(/^#include "(\.\.\/)+/gm, '#include "');
  }
  return root;
}

export async function buildWasm(grammar: GrammarFiles): Promise<void> {
  const { name, wasm } = grammar;
  const sources = cFilesOf(grammar);
  // Loads the compiler, which otherwise reports its progress on standard output.
  await commands.clang(undefined, {}, { fetchProgress: () => undefined });
  const output = await commands.clang(
    [...FLAGS, `-Wl,--export=tree_sitter_${name}`, '-I.', ...sources, '-o', wasm],
    asTree(sourcesOf(grammar)),
  );
  const module = output?.[wasm];
  if (!(module instanceof Uint8Array)) throw new Error('Clang wrote no module');
  writeFileSync(inProject(wasm), module);
}
