import { describe, expect, test } from 'vitest';
import { readProjectFile } from '../scripts/project.js';
import { native, parser } from './support/parsers.js';
import { applySlip, isContained, possibleSlips, topLevel } from './support/slips.js';

const health = (source) =>
  topLevel(parser.parse(source)).map(
    (node) =>
      `${node.childForFieldName('name')?.text ?? node.type} ${node.hasError ? 'broken' : 'healthy'}`,
  );

const DELIMITERS = ['"""', "'''"].flatMap((quotes) =>
  ['', '#', '##'].map((hashes) => ({ quotes, hashes, open: hashes + quotes })),
);

describe.each(DELIMITERS)('an unclosed $open block', ({ quotes, hashes, open }) => {
  const close = quotes + hashes;
  const closers = {
    'one quote short': `${quotes.slice(1)}${hashes};`,
    'two quotes short': `${quotes.slice(2)}${hashes};`,
    absent: undefined,
    'absent, with a statement after it': null,
    ...(hashes && { 'short of a #': `${quotes}${hashes.slice(1)};` }),
  };
  const laterBodies = {
    'no string': '{}',
    'a block that opens after code': `{\n  var b: auto = ${open}\n    Later\n    ${close};\n}`,
    'a block that opens on its own line': `{\n  var b: auto =\n    ${open}\n    Later\n    ${close};\n}`,
    'a block that opens left of its text': `{\n  G(\n  ${open}\n      Later\n      ${close});\n}`,
    'a block with a file type': `{\n  var b: auto =\n      ${open}text\n      Later\n      ${close};\n}`,
    // A raw opener closes nothing, so with a raw closer in column 0 the file would be valid.
    ...(!hashes && { 'a block in column 0': `{\n  var b: auto = ${open}\nLater\n${close};\n}` }),
  };
  const texts = [['Text'], ['Some text, and more.', '', 'It ends here'], ['{ "key": [1, 2] }']];

  describe.each(Object.entries(closers))('whose closer is %s', (_, closer) => {
    test.each(Object.entries(laterBodies))('breaks only its function, before %s', (_, body) => {
      for (const indent of ['', '  ', '    ', '        ', '\t']) {
        for (const text of texts) {
          const lines = [...text, ...(closer ? [closer] : [])].map((line) => line && indent + line);
          if (closer === null) lines.push('  return note;');
          const source = `fn First() {\n  var note: auto = ${open}\n${lines.join('\n')}\n}\n\nfn Second() ${body}\n\nfn Third();\n`;
          expect(health(source), source).toEqual([
            'First broken',
            'Second healthy',
            'Third healthy',
          ]);
          const errors = native
            .parse(source)
            .check()
            .filter(({ severity }) => severity === 'error');
          expect(errors.map(({ code }) => code).join(), source).toMatch(
            /^(unterminated-string|too-few-hashes)$/,
          );
        }
      }
    });
  });

  test('is valid once it has its closer, even in column 0', () => {
    const source = `fn First() {\n  var note: auto = ${open}\nText in column 0\n${close};\n}\n\nfn Second() {}\n`;
    expect(health(source)).toEqual(['First healthy', 'Second healthy']);
  });

  test('at file level leaves the next declaration alone', () => {
    const source = `let a: str = ${open}\n  Text\n\nfn Second() {}\n`;
    expect(health(source)).toEqual(['let_declaration broken', 'Second healthy']);
  });

  test('in a method leaves the next method alone', () => {
    const source = `class C {\n  fn A() {\n    G(${open}\n      Text\n  }\n\n  fn B() {}\n}\n\nfn Second() {}\n`;
    const methods = parser.parse(source).rootNode.descendantsOfType('function_declaration');
    expect(methods.map((node) => [node.parent.type, node.hasError])).toEqual([
      ['declaration_list', true],
      ['declaration_list', false],
      ['source_file', false],
    ]);
  });
});

test.each([
  ['text before it', "'''\n    a\n    b''';"],
  ['one line indented too little', "'''\n    a\n  b\n    c\n    ''';"],
  ['a tab for spaces', "'''\n\ta\n    ''';"],
])('a closer with %s is still the closer', (_, literal) => {
  const [block] = parser
    .parse(`fn F() {\n  G = ${literal}\n}\n`)
    .rootNode.descendantsOfType('block_string_literal');
  expect(`${block.text};`).toBe(literal);
});

test.each([
  '"a \\(b";',
  '"a \\(F(b) c";',
  '"\\("\\(b)";',
  "'''\n    a \\(b\n    ''';",
  '#"\\#("#;',
])('an unclosed interpolation stays inside %j', (literal) => {
  expect(health(`fn First() {\n  G = ${literal}\n  H(1);\n}\nfn Second() {}\n`)).toEqual([
    'First broken',
    'Second healthy',
  ]);
});

test('indentation does not change the tree of valid code', () => {
  const source = readProjectFile('examples/tour.carbon').replace(/'''[^]*?'''/g, '""');
  const shapeOf = (text) => parser.parse(text).rootNode.toString();
  expect(shapeOf(source)).not.toMatch(/ERROR|MISSING/);
  expect(shapeOf(source.replace(/^ +/gm, ''))).toBe(shapeOf(source));
  expect(shapeOf(source.replace(/^/gm, '   '))).toBe(shapeOf(source));
  const code = source.replace(/\/\/.*|#".*"#|".*"/g, (text) => (text.startsWith('/') ? '' : '""'));
  expect(shapeOf(code.replace(/\s+/g, '\n'))).toBe(shapeOf(code));
});

test.each(['delete', 'cut'])(
  'at least 95%% of the %s slips in the tour stay in their declaration',
  (kind) => {
    const source = readProjectFile('examples/tour.carbon');
    const tree = parser.parse(source);
    const slips = possibleSlips(source, tree, kind);
    const contained = slips.filter((slip) =>
      isContained(tree, parser.parse(applySlip(source, slip)), slip),
    );
    expect(contained.length / slips.length).toBeGreaterThanOrEqual(0.95);
  },
);
