// The TextMate scope of each capture. Themes colour scopes, so the TextMate grammar and the semantic
// tokens both take theirs from here, and nothing changes colour when the server answers.

import type { Capture } from '../../../bindings/typescript/node.js';

/** Themes give this scope the colour of plain code, even inside a string. */
export const PLAIN_CODE = 'meta.embedded';

export const SCOPES = {
  boolean: 'constant.language',
  character: 'string.quoted',
  comment: 'comment.line.double-slash',
  constant: 'variable.other.constant',
  constructor: 'variable.other.enummember',
  embedded: PLAIN_CODE,
  error: 'invalid.illegal',
  function: 'entity.name.function',
  'function.call': 'entity.name.function',
  // As TypeScript's `constructor`, so that it stands out from other functions.
  'function.destructor': 'storage.type.destructor',
  'function.method': 'entity.name.function.member',
  'function.method.call': 'entity.name.function.member',
  keyword: 'storage.type',
  'keyword.conditional': 'keyword.control',
  'keyword.function': 'storage.type',
  'keyword.import': 'keyword.control',
  'keyword.modifier': 'storage.modifier',
  'keyword.operator': 'storage.type',
  'keyword.repeat': 'keyword.control',
  'keyword.return': 'keyword.control',
  'keyword.type': 'storage.type',
  label: 'variable.parameter',
  module: 'entity.name.namespace',
  number: 'constant.numeric',
  'number.float': 'constant.numeric',
  operator: 'keyword.operator',
  'punctuation.bracket': 'punctuation',
  'punctuation.delimiter': 'punctuation',
  'punctuation.special': 'punctuation.definition.template-expression.begin',
  string: 'string.quoted',
  'string.delimiter': 'string.quoted',
  'string.escape': 'constant.character.escape',
  'string.indentation': 'string.quoted',
  'string.regexp': 'string.regexp',
  'string.special': 'entity.name.tag',
  type: 'entity.name.type',
  'type.builtin': 'support.type',
  variable: 'variable.other.readwrite',
  'variable.builtin': 'variable.language',
  'variable.member': 'variable.other.property',
  'variable.parameter': 'variable.parameter',
} as const satisfies Record<Capture, string>;
