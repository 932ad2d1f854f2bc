// The cases of test/corpus, and the other Carbon that the project holds.

import { filesUnder, readProjectFile } from '../../scripts/project.js';

export interface CorpusCase {
  name: string;
  source: string;
  /** On one line, as the runtimes print a tree. */
  tree: string;
}

const CASE = /^={80}\n(.+)\n={80}\n([^]*?)\n-{80}\n([^=]*)/gm;

export const CORPUS: CorpusCase[] = filesUnder('test/corpus').flatMap((path) =>
  [...readProjectFile(path).matchAll(CASE)].map(([, name, source, tree]) => ({
    name,
    source,
    tree: tree.trim().replace(/\s+/g, ' '),
  })),
);

function carbonFiles(folder: string): { name: string; source: string }[] {
  return filesUnder(folder, '.carbon').map((name) => ({ name, source: readProjectFile(name) }));
}

export const EXAMPLES = carbonFiles('examples');

/** Whole, well-formatted programs with long bodies. They are model-written. */
export const PROGRAMS = carbonFiles('test/programs');

export const ALL_SOURCES = [...CORPUS, ...EXAMPLES];
