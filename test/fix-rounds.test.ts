// The rounds of `fix`, under made-up rules whose fixes do harm on purpose.

import Parser from 'tree-sitter';
import { expect, test } from 'vitest';
import Carbon from '../bindings/node/index.cjs';
import { fixAll, type Inspector } from '../bindings/typescript/check/fix.js';
import { listStrings } from '../bindings/typescript/strings/list.js';
import { diagnostic, type Code } from '../bindings/typescript/text/diagnostic.js';
import { replace, safeFix } from '../bindings/typescript/text/fix.js';
import { span } from '../bindings/typescript/text/range.js';
import { nativeRuntime } from '../bindings/typescript/tree/runtimes/native.js';
import { Tree } from '../bindings/typescript/tree/tree.js';

const runtime = nativeRuntime(Parser, Carbon, 'carbon');

const RULES: Record<string, [Code, cure?: string] | undefined> = {
  old: ['old-spelling', 'fresh'],
  trap: ['old-spelling', 'broken'],
  slip: ['syntax-error', 'mended'],
  broken: ['syntax-error'],
};

function fix(source: string): { text: string; checks: number } {
  let checks = 0;
  const inspector: Inspector = {
    strings: (tree) => listStrings(tree, 'carbon'),
    check({ text }) {
      checks++;
      return [...text.matchAll(/\w+/g)].flatMap(({ 0: word, index }) => {
        const [code, cure] = RULES[word] ?? [];
        const range = span(index, word.length);
        const known = cure === undefined ? undefined : safeFix(cure, replace(range, cure));
        return code ? [diagnostic(code, range, word, known)] : [];
      });
    },
  };
  return { text: fixAll(Tree.parse(runtime, source), inspector, false).tree.text, checks };
}

test.each(['trap', '"old"'])('many fixes of %s are refused, and stop no sound one', (bad) => {
  const { text, checks } = fix(`F(old);\nF(${bad});\n`.repeat(200));
  expect(text).toBe(`F(fresh);\nF(${bad});\n`.repeat(200));
  expect(checks).toBeLessThan(60);
});

test('a cured error does not hide one that another fix adds', () => {
  expect(fix('F(slip, trap);').text).toBe('F(mended, trap);');
});
