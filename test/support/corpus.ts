// The cases of both grammars' test/corpus, and the other sources that the project holds.

import { filesUnder, readProjectFile } from '../../scripts/project.js';

export interface CorpusCase {
  name: string;
  source: string;
  /** On one line, as the runtimes print a tree. */
  tree: string;
}

const CASE = /^={80}\n(.+)\n={80}\n([^]*?)\n-{80}\n([^=]*)/gm;

function casesUnder(folder: string): CorpusCase[] {
  return filesUnder(folder).flatMap((path) =>
    [...readProjectFile(path).matchAll(CASE)].map(([, name, source, tree]) => ({
      name,
      source,
      tree: tree.trim().replace(/\s+/g, ' '),
    })),
  );
}

function sourcesUnder(folder: string, extension = '.carbon'): { name: string; source: string }[] {
  return filesUnder(folder, extension).map((name) => ({ name, source: readProjectFile(name) }));
}

export const CORPUS = casesUnder('test/corpus');
export const SWIFT_CORPUS = casesUnder('swift/test/corpus');

export const EXAMPLES = sourcesUnder('examples');

/** Whole, well-formatted programs with long bodies. They are model-written. */
export const PROGRAMS = sourcesUnder('test/programs');

export const ALL_SOURCES = [...CORPUS, ...EXAMPLES];
export const SWIFT_SOURCES = [...SWIFT_CORPUS, ...sourcesUnder('examples', '.swift')];
