// Compiles the grammar to WASM with the Clang that npm ships, so that no toolchain is downloaded.

import { writeFileSync } from 'node:fs';
import { commands, type Tree } from '@yowasp/clang';
import { filesUnder, inProject, readProjectFile } from '../project.js';

export const WASM_FILE = 'tree-sitter-carbon.wasm';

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
  '-Wl,--export=tree_sitter_carbon',
];

function asTree(paths: string[]): Tree {
  const root: Tree = {};
  for (const path of paths) {
    const folders = path.split('/');
    const name = folders.pop() ?? path;
    const folder = folders.reduce((parent, part) => (parent[part] ??= {}) as Tree, root);
    folder[name] = readProjectFile(path);
  }
  return root;
}

export async function buildWasm(): Promise<void> {
  // Loads the compiler, which otherwise reports its progress on standard output.
  await commands.clang(undefined, {}, { fetchProgress: () => undefined });
  const output = await commands.clang(
    [...FLAGS, '-Isrc', 'src/parser.c', 'src/scanner.c', '-o', WASM_FILE],
    asTree(filesUnder('src')),
  );
  const module = output?.[WASM_FILE];
  if (!(module instanceof Uint8Array)) throw new Error('Clang wrote no module');
  writeFileSync(inProject(WASM_FILE), module);
}
