import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { applyEdits } from '../bindings/typescript/node.js';
import * as reader from '../bindings/typescript/tree/reader.js';
import { inProject } from '../scripts/project.js';
import { generateProgram } from './bench/program.js';
import { SETTINGS } from './support/edits.js';
import { native, wasm } from './support/parsers.js';
import { missesInTyping } from './support/typist.js';

/** `|` is the cursor, and two of them a selection. */
function open(marked: string, carbon = wasm) {
  const start = marked.indexOf('|');
  const end = Math.max(start, marked.lastIndexOf('|') - 1);
  return { document: carbon.parse(marked.replaceAll('|', '')), range: { start, end } };
}

function indentationAt(marked: string, options?, carbon = wasm): string | undefined {
  const { document, range } = open(marked, carbon);
  return document.indentation(range.start, options);
}

function pasted(marked: string, text: string, options?): string {
  const { document, range } = open(marked);
  return applyEdits(document.text, [document.paste(range, text, options)]);
}

const inFunction = (lines: string): string => `fn F() {\n  let s: str = '''\n${lines}\n}\n`;
const crlf = (text: string): string => text.replaceAll('\n', '\r\n');

describe('indentation', () => {
  test.each<[string, string, number | undefined]>([
    ['an empty file', '|', 0],
    ['the first line', '   |fn F();', 0],
    ['after a byte order mark', '\ufeffF(a,\n|', 2],
    ['an unclosed body', 'fn F() {\n  if (a) {\n|', 4],
    ['between braces', 'fn F() {\n|\n}', 2],
    ['the closer after Enter between braces', 'class C {\n  fn F() {\n|}\n}', 2],
    ['a typed `}`', 'fn F() {\n  if (a) {\n    Go();\n    }|', 2],
    ['a `}` after an unclosed call', 'fn F() {\n  Go(a;\n  }|', 0],
    ['a stray closer', 'fn F() {}\n   }|', 3],
    ['a `{` alone', 'fn F() {\n  while (a)\n      {|', 2],
    ['after a wrapped header', 'fn F() {\n  if (a and\n      b) {\n|', 4],
    ['after a wrapped statement', 'fn F() {\n  x =\n      1;\n|', 2],
    ['after statements on the line of `{`', 'fn F() { a; b;\n|', 2],
    ['after a member in parentheses', 'fn F() {\n  (a +\n   b).(c);\n|\n}', 2],
    ['a lambda', 'Run(1,\n    fn (a: i32) {\n|', 6],
    ['an item', 'Call(a, b,\n|', 5],
    ['an item before its auto-closed bracket', 'Call(a,\n|)', 5],
    ['an item after wide characters', 'F("😀", (a,\n|', 8],
    ['a field before its auto-closed brace', 'x = {.a = b or\n|}', 4],
    ['the first item', 'Call(\n|', 4],
    ['the closer of a list of lines', 'Call(\n    a,\n    |);', 0],
    ['the closer of a choice', 'choice C {\n  A,\n  |}', 0],
    ['a continuation', 'let x: i32 =\n|', 4],
    ['a continuation in parentheses', 'while (a and\n|', 7],
    ['after brackets in prose', 'fn F() { // }\n  G("{(", \'[\'); // {\n|', 2],
    ['after a block', inFunction("      a\n      ''';\n|"), 2],
    ['after a damaged closer', inFunction("      a\n      '';\n|"), 2],
    ['after a closer that follows text', inFunction("      a''';\n|"), 2],
    ['after the opener', inFunction("|\n      a\n      ''';"), 6],
    ['a blank line', inFunction("        a\n |\n      ''';"), 6],
    ['a margin in column 0', inFunction("  a\n|\n''';"), 0],
    ['text', inFunction("      a {\n      |}\n      ''';"), undefined],
    ['the closer', inFunction("      a\n\n    |''';"), undefined],
    ['the closer in column 0', inFunction("  a\n\n|''';"), undefined],
    ['Enter before the closer', inFunction("      a\n      \n|''';"), 6],
    ['Enter before the closer of an empty block', inFunction("      \n|''';"), 6],
    ['Enter in the margin of the closer', inFunction("      a\n    \n|  ''';"), 6],
    ['Enter inside a line', inFunction("    a\n       b\n|c\n    ''';"), 7],
    ['Enter before the text of a line', inFunction("    a\n       \n|c\n    ''';"), 7],
    ['an unclosed block', inFunction('|'), 4],
    ['an unclosed block at the end', "let s: str = '''\n|", 2],
    ['an unclosed block in an auto-closed call', "F('''\n|)", 2],
    ['an unclosed block with text', inFunction('      a\n        b\n|'), 6],
    ['an unclosed block of code', inFunction('     if (a) {\n       return;\n|'), 5],
    ['the text of an unclosed block', inFunction('     a {\n       }|'), undefined],
    ['an unclosed block above another', inFunction("|\n  let t: str = '''\n      ''';"), 4],
    ['code below an unclosed block', `${inFunction('    a')}fn G() {\n|`, 2],
    ['inline C++', "inline Cpp '''\n|", 0],
    ['inline C++ with text', "inline Cpp '''\nvoid f() {\n  g();\n|", 0],
  ])('%s', (_, marked, width) => {
    const expected = width === undefined ? undefined : ' '.repeat(width);
    expect(indentationAt(marked)).toBe(expected);
    expect(indentationAt(crlf(marked))).toBe(expected);
    expect(indentationAt(marked, {}, native)).toBe(expected);
  });

  test('tabs', () => {
    const unit = '\t';
    expect(indentationAt('fn F() {\n\tif (a) {\n|', { unit })).toBe('\t\t');
    expect(indentationAt('fn F() {\n\tGo(a,\n|', { unit })).toBe('\t   ');
    expect(indentationAt("let s: str = '''\n|", { unit })).toBe('\t');
    expect(indentationAt(inFunction("|\n\t \t''';"))).toBe('\t \t');
  });

  describe.each(readdirSync(inProject('test/programs')))('typing %s', (name) => {
    const program = readFileSync(inProject(`test/programs/${name}`), 'utf8');
    test.each([false, true])('with auto-closed brackets: %s', (autoClose) => {
      expect(missesInTyping(wasm, program, autoClose)).toEqual([]);
    });
  });

  test.each([
    ['a file', (code) => `${code}fn Last() {\n  Go();\n|`],
    ['the closer of a class', (code) => `class C {\n${code}  }|`],
    ['a function', () => `fn F() {\n${'  Go(1);\n'.repeat(10_000)}|\n}`],
    ['a table', () => `let t: auto = (\n${'    (1, 2),\n'.repeat(10_000)}|\n);`],
  ])('it reads little of 10,000 lines: %s', (_, wrap) => {
    const { document, range } = open(wrap(generateProgram('carbon', 10_000).replaceAll('|', '&')));
    const [nodes, subtrees] = [vi.spyOn(reader, 'readNode'), vi.spyOn(reader, 'readBelow')];
    document.indentation(range.start);
    const characters = subtrees.mock.calls.reduce((sum, [, , top]) => sum + top.end - top.start, 0);
    expect(nodes.mock.calls.length).toBeGreaterThan(0);
    expect(nodes.mock.calls.length + characters).toBeLessThan(2000);
    vi.restoreAllMocks();
  });

  test('it takes any depth', () => {
    const [openers, closers] = ['(', ')'].map((bracket) => bracket.repeat(50_000));
    expect(indentationAt(`  x = ${openers}1${closers};\n|`)).toBe('  ');
    expect(indentationAt(`  x = ${openers}1 1${closers};\n|`)).toBe('  ');
  });
});

describe('paste', () => {
  test.each([
    ['at the margin', '    |', 'a\n  b\nc', '    a\n      b\n    c'],
    ['in column 0', '|', 'a\n  b', '    a\n      b'],
    ['within the margin', '  |  x', 'a\nb', '    a\n    bx'],
    ['deeper than the margin', '      |', 'a\nb', '      a\n      b'],
    ['inside a line', '      x|y', ' a\n b', '      x a\n      by'],
    ['one line inside a line', '    x|y', '  a ', '    x  a y'],
    ['whole lines above a line', '|      x', 'a\nb\n', '    a\n    b\n      x'],
    ['lines with a margin', '    |', '\t\t  a\n\t\tb', '      a\n    b'],
    ['empty lines', '    |', '  a\n\n \n  b', '    a\n\n\n    b'],
    ['an empty first line', '    x|', '\n  a', '    x\n    a'],
    ['a line break', '      x|y', '\n', '      x\n      y'],
    ['over lines', '|    x\n    y\n|     z', 'a\n', '    a\n     z'],
    ['over parts of lines', '    x|x\n    y|y', 'a\nb', '    xa\n    by'],
    ['CRLF', '    |', 'a\r\nb', '    a\n    b'],
    ['blanks', '    |x', '  ', '      x'],
    [
      'a copy from after a margin',
      '    a\n     b\n    |',
      'a\n     b',
      '    a\n     b\n    a\n     b',
    ],
  ])('%s', (_, before, text, after) => {
    const block = (lines: string): string => inFunction(`${lines}\n    ''';`);
    expect(pasted(block(before), text)).toBe(block(after));
    expect(pasted(crlf(block(before)), crlf(text.replace('\r', '')))).toBe(crlf(block(after)));
  });

  test.each(["|    ''';", "  |  ''';", "    |''';"])('the closer keeps its line: %j', (closer) => {
    for (const text of ['a\n b', 'a\n b\n']) {
      expect(pasted(inFunction(closer), text)).toBe(inFunction("    a\n     b\n    ''';"));
    }
  });

  test('after the opener', () => {
    expect(pasted("x = '''|\n\t''';", 'sql\na\n b')).toBe("x = '''sql\n\ta\n\t b\n\t''';");
  });

  test('in an unclosed block', () => {
    expect(pasted("x = '''\n|", 'a\n b', { unit: '\t' })).toBe("x = '''\n\ta\n\t b");
    expect(pasted(inFunction('     x\n|'), 'a\nb')).toBe(inFunction('     x\n     a\n     b'));
  });

  test.each([
    'fn F() {\n  |\n}',
    'x = "|";',
    "x = |'''\n  ''';",
    "x = '''\n  '''|;",
    "x = '''\n  |a\n  ''';|",
    "// '''\n  |",
  ])('elsewhere the text is as given: %j', (marked) => {
    const { document, range } = open(marked);
    expect(document.paste(range, ' a\r\n  b')).toEqual({ ...range, text: ' a\r\n  b' });
  });

  test('no paste of plain text breaks a block, or moves its margin', () => {
    const text = inFunction("    one\n\n      two\n    ''';");
    const place = fc.integer({ min: text.indexOf('    one'), max: text.lastIndexOf("'''") });
    const clip = fc.string({ unit: fc.constantFrom('a', ' ', '\n'), minLength: 1 });
    const keepsBlock = (one: number, other: number, clipboard: string): void => {
      fc.pre(clipboard.trim() !== '');
      const document = wasm.parse(text);
      const range = { start: Math.min(one, other), end: Math.max(one, other) };
      document.edit(document.paste(range, clipboard));
      expect(document.check().filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(document.text).toContain("\n    ''';");
      document.free();
    };
    fc.assert(fc.property(place, place, clip, keepsBlock), SETTINGS);
  });
});

test('bad arguments are refused', () => {
  const document = wasm.parse('a;');
  expect(() => document.indentation(3)).toThrow(RangeError);
  expect(() => document.paste({ start: 2, end: 1 }, '')).toThrow(RangeError);
  expect(() => document.paste({ start: 0, end: 0 }, 1 as never)).toThrow(TypeError);
  for (const unit of ['', 'x', 2 as never]) {
    expect(() => document.indentation(0, { unit })).toThrow('spaces or tabs');
  }
});
