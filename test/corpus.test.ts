import { Language, Parser as WasmParser } from 'web-tree-sitter';
import { describe, expect, test } from 'vitest';
import Carbon from '../bindings/node/index.cjs';
import { SAVED_FORMS } from '../scripts/cases.js';
import { filesUnder, inProject, readProjectFile } from '../scripts/project.js';
import { CORPUS } from './support/corpus.js';
import { listNodes, parser } from './support/parsers.js';

await WasmParser.init();
const wasmParser = new WasmParser().setLanguage(
  await Language.load(inProject('tree-sitter-carbon.wasm')),
);
const shapeOf = (source) => parser.parse(source).rootNode.toString();

describe.each(CORPUS)('$name', ({ source, tree }) => {
  test('has the expected tree', () => {
    expect(shapeOf(source)).toBe(tree);
  });

  test('has the same tree in WASM', () => {
    const withoutNull = (line) => line.replace(' null:', ' :');
    expect(listNodes(wasmParser.parse(source)).map(withoutNull)).toEqual(
      listNodes(parser.parse(source)),
    );
  });

  test.each(Object.entries(SAVED_FORMS))('has the same tree with %s', (_, save) => {
    expect(shapeOf(save(source))).toBe(tree);
  });
});

test('every case of the corpus files is read', () => {
  const dividers = filesUnder('test/corpus').flatMap((path) =>
    readProjectFile(path).match(/^-{3,}$/gm),
  );
  expect(CORPUS).toHaveLength(dividers.length);
});

test('the corpus covers every node type', () => {
  const seen = new Set(CORPUS.flatMap(({ tree }) => tree.match(/(?<=\()\w+/g)));
  const types = Carbon.nodeTypeInfo.filter((info) => info.named && !('subtypes' in info));
  expect(types.map(({ type }) => type).filter((type) => !seen.has(type))).toEqual([]);
});

test('content keeps its leading whitespace and comment marks', () => {
  const { rootNode } = parser.parse('#"  a"#; "  // b";');
  expect(rootNode.descendantsOfType('string_content').map(({ text }) => text)).toEqual([
    '  a',
    '  // b',
  ]);
});

test('a name may hold every XID_Continue character', () => {
  const all = Array.from({ length: 0xe0200 }, (_, code) => String.fromCodePoint(code));
  const letters = all.filter((character) => /\p{XID_Continue}/u.test(character));
  // In short names, so that no surrogate pair is split between the runtime's chunks.
  const broken = letters
    .filter((_, index) => index % 1000 === 0)
    .filter((_, chunk) => {
      const name = letters.slice(chunk * 1000, chunk * 1000 + 1000).join('');
      return shapeOf(`x${name};`) !== '(source_file (expression_statement value: (identifier)))';
    });
  expect(broken).toEqual([]);
});
