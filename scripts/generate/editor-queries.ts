// Derives each editor's queries from one source, by renaming captures.

import { readProjectFile } from '../project.js';
import { generateEmacsRules } from './emacs-rules.js';

type Names = Record<string, string>;

const NEOVIM: Names = {
  comment: 'comment @spell',
  embedded: 'none',
  error: 'comment.error',
  'local.definition': 'local.definition.var',
};

// Helix and Zed fall back on a capture's prefix, as Neovim does.
const HELIX: Names = {
  boolean: 'constant.builtin.boolean',
  character: 'constant.character',
  comment: 'comment.line',
  embedded: 'variable.embedded',
  'function.call': 'function',
  'function.method.call': 'function.method',
  'function.destructor': 'function.special',
  'keyword.conditional': 'keyword.control.conditional',
  'keyword.import': 'keyword.control.import',
  'keyword.modifier': 'keyword.storage.modifier',
  'keyword.repeat': 'keyword.control.repeat',
  'keyword.return': 'keyword.control.return',
  'keyword.type': 'keyword.storage.type',
  constructor: 'type.enum.variant',
  module: 'namespace',
  number: 'constant.numeric.integer',
  'number.float': 'constant.numeric.float',
  'string.escape': 'constant.character.escape',
  'variable.member': 'variable.other.member',
};

const ZED: Names = {
  character: 'string.special.symbol',
  constructor: 'variant',
  error: 'string.escape',
  module: 'type.namespace',
  'variable.builtin': 'variable.special',
  'variable.member': 'property',
};

const NEOVIM_QUERIES = 'editors/neovim/queries/carbon';
const HELIX_QUERIES = 'editors/helix/queries';
const ZED_QUERIES = 'editors/zed/languages/carbon';

/** The query without its comments, under a notice that names its source. */
function derive(source: string, names: Names = {}): string {
  const query = readProjectFile(source)
    .replace(/^;.*\n/gm, '')
    .replace(/@([\w.]+)/g, (capture, name: string) =>
      Object.hasOwn(names, name) ? `@${names[name]}` : capture,
    )
    .replace(/\n{3,}/g, '\n\n');
  return `; Written by \`npm run generate\` from ${source}. Do not edit.\n\n${query.trimStart()}`;
}

/** Keeps the paragraphs whose captures are all of the given kinds. */
function textObjects(kinds: string[]): string {
  const query = derive(`${NEOVIM_QUERIES}/textobjects.scm`);
  const isKept = (paragraph: string): boolean =>
    [...paragraph.matchAll(/@(\w+)/g)].every(([, kind]) => kinds.includes(kind));
  const kept = query.trimEnd().split('\n\n').filter(isKept).join('\n\n');
  return `${kept.replaceAll('.inner', '.inside').replaceAll('.outer', '.around')}\n`;
}

// Helix colours each reference as its definition's capture says, so a parameter needs its own.
const HELIX_PARAMETERS = `
(parameter_list (binding_pattern name: (identifier) @local.definition.variable.parameter))
`;

export function generateEditorQueries(): Record<string, string> {
  const [highlights, injections, locals, tags] = ['highlights', 'injections', 'locals', 'tags'].map(
    (name) => `queries/${name}.scm`,
  );
  return {
    [`${NEOVIM_QUERIES}/highlights.scm`]: derive(highlights, NEOVIM),
    [`${NEOVIM_QUERIES}/injections.scm`]: derive(injections),
    [`${NEOVIM_QUERIES}/locals.scm`]: derive(locals, NEOVIM),
    [`${HELIX_QUERIES}/highlights.scm`]: derive(highlights, HELIX),
    [`${HELIX_QUERIES}/injections.scm`]: derive(injections),
    [`${HELIX_QUERIES}/locals.scm`]: derive(locals) + HELIX_PARAMETERS,
    [`${HELIX_QUERIES}/tags.scm`]: derive(tags, { 'definition.method': 'definition.function' }),
    [`${HELIX_QUERIES}/textobjects.scm`]: textObjects([
      'function',
      'class',
      'parameter',
      'comment',
    ]),
    [`${ZED_QUERIES}/highlights.scm`]: derive(highlights, ZED),
    [`${ZED_QUERIES}/injections.scm`]: derive(injections),
    [`${ZED_QUERIES}/textobjects.scm`]: textObjects(['function', 'class', 'comment']),
    'editors/emacs/carbon-ts-rules.el': generateEmacsRules(readProjectFile(highlights)),
  };
}
