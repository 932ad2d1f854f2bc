// Turns highlights.scm into font-lock rules. Emacs 30 cannot run predicates, so the patterns that
// have one are left out; others find types by their place in the tree.

import { parsePatterns, type Pattern } from './highlight-patterns.js';

/** A capture's feature and face. A capture falls back on its prefix. */
const FACES = new Map<string, [feature: string, face: string]>([
  ['boolean', ['constant', 'font-lock-constant-face']],
  ['character', ['string', 'font-lock-string-face']],
  ['comment', ['comment', 'font-lock-comment-face']],
  ['constructor', ['constant', 'font-lock-constant-face']],
  ['embedded', ['string', 'carbon-ts-embedded-face']],
  ['error', ['escape-sequence', 'font-lock-warning-face']],
  ['function', ['definition', 'font-lock-function-name-face']],
  ['function.call', ['function', 'font-lock-function-call-face']],
  ['function.destructor', ['definition', 'carbon-ts-destructor-face']],
  ['function.method.call', ['function', 'font-lock-function-call-face']],
  ['keyword', ['keyword', 'font-lock-keyword-face']],
  ['label', ['escape-sequence', 'font-lock-constant-face']],
  ['module', ['type', 'font-lock-constant-face']],
  ['number', ['number', 'font-lock-number-face']],
  ['operator', ['operator', 'font-lock-operator-face']],
  ['punctuation.bracket', ['bracket', 'font-lock-bracket-face']],
  ['punctuation.delimiter', ['delimiter', 'font-lock-delimiter-face']],
  ['punctuation.special', ['escape-sequence', 'font-lock-escape-face']],
  ['string', ['string', 'font-lock-string-face']],
  ['string.escape', ['escape-sequence', 'font-lock-escape-face']],
  ['string.indentation', ['string', 'carbon-ts-margin-face']],
  ['string.special', ['string', 'font-lock-preprocessor-face']],
  ['type', ['type', 'font-lock-type-face']],
  ['variable', ['variable', 'font-lock-variable-use-face']],
  ['variable.builtin', ['constant', 'font-lock-builtin-face']],
  ['variable.member', ['property', 'font-lock-property-use-face']],
  ['variable.parameter', ['definition', 'font-lock-variable-name-face']],
]);

function faceOf(capture: string): [feature: string, face: string] {
  const found = FACES.get(capture);
  if (found) return found;
  if (!capture.includes('.')) throw new Error(`@${capture} has no Emacs face`);
  return faceOf(capture.slice(0, capture.lastIndexOf('.')));
}

function rule(patterns: Pattern[]): string {
  const [feature] = faceOf(patterns[0].rules[0].capture);
  const query = patterns
    .map(({ source }) =>
      source.replace(/@([\w.]+)/g, (_, capture: string) => `@${faceOf(capture)[1]}`),
    )
    .join('\n');
  return `(${feature} . "${query.replace(/["\\]/g, '\\$&').replaceAll('\n', '\n       ')}")`;
}

export function generateEmacsRules(highlights: string): string {
  const patterns = parsePatterns(highlights).filter(({ rules }) => rules[0].text === undefined);
  // Each rule paints over those before it, so the nodes that hold others go first, outermost first.
  const holdsOthers = ({ rules }: Pattern): boolean => /^(string|embedded)$/.test(rules[0].capture);
  const rules = [
    rule(patterns.filter(holdsOthers)),
    ...patterns.filter((pattern) => !holdsOthers(pattern)).map((pattern) => rule([pattern])),
  ];
  return `;;; carbon-ts-rules.el --- Font-lock queries for Carbon  -*- lexical-binding: t -*-

;;; Commentary:

;; Written by \`npm run generate\` from queries/highlights.scm.  Do not edit.

;;; Code:

(defconst carbon-ts-rules
  '(${rules.join('\n    ')})
  "Pairs of a font-lock feature and a query.  Each overrides those before it.")

(provide 'carbon-ts-rules)

;;; carbon-ts-rules.el ends here
`;
}
