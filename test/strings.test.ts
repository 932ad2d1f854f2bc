import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decode, quote } from '../bindings/typescript/node.js';
import { native } from './support/parsers.js';

const entriesOf = (literal, dialect) =>
  native.parse(`let s: str = ${literal};\n`).strings({ dialect });
const valueOf = (literal, dialect) => entriesOf(literal, dialect)[0].value;
const outcome = (value) => value.text ?? value.errors?.map(({ code }) => `!${code}`).join();

test.each([
  // The literal, its value in Carbon, and its value in Swift.
  ['"a\\t\\u{E9}\\0\\\\"', 'a\té\0\\', 'a\té\0\\'],
  ['##"\\#n"# \\##n"##', '\\#n"# \n', '\\#n"# \n'],
  ['"""\n  a\n   b\n  """', 'a\n b\n', 'a\n b'],
  ['"""\r\n  a\r\n\r\n  b\\\r\n  c\r\n  """', 'a\n\nbc\n', 'a\n\nbc'],
  ['"""\n  a  \n    \n  b \\ \n  c\n  """', 'a\n\nb c\n', 'a  \n  \nb c'],
  ['"""\n  a\n \n  """', 'a\n\n', '!indentation-mismatch'],
  ['"""\n  a\\\n  """', 'a', '!escaped-last-newline'],
  ['"""\n  a\tb\n  """', '!raw-control-character', 'a\tb'],
  ['"""\n  a\r  b\n  """', '!raw-control-character', 'a\nb'],
  ['"""text\n  a\n  """', 'a\n', '!text-after-opener'],
  ["'''\n  a\n  '''", 'a\n', '!single-quoted-block'],
  ['"\x07"', '\x07', '!raw-control-character'],
  ['"\\xC3\\xA9"', 'é', '!unknown-escape,!unknown-escape'],
  ['"\\u{e9}"', '!bad-unicode-escape', 'é'],
  ['"\\u{000000041}"', 'A', '!bad-unicode-escape'],
  ['"\\01"', '!digit-after-nul', '\x001'],
  ['"\\("\\q")"', '!unknown-escape', '!unknown-escape'],
  ['"\\(a\r)"', '!line-break-in-interpolation', '!line-break-in-interpolation'],
  ["'😀'", '😀', '😀'],
  ["'\\''", "'", "'"],
  ['r"a"', '!string-prefix', '!string-prefix'],
  ['"""a"""', '!one-line-block', '!one-line-block'],
])('%j has one value in each dialect', (literal, carbon, swift) => {
  expect(entriesOf(literal, 'carbon').map(({ value }) => outcome(value))).toEqual([carbon]);
  expect(entriesOf(literal, 'swift').map(({ value }) => outcome(value))).toEqual([swift]);
});

test('bytes that are not UTF-8 stay bytes', () => {
  expect(valueOf('"é\\xFF"')).toEqual({ kind: 'bytes', bytes: Uint8Array.of(0xc3, 0xa9, 0xff) });
});

test('an interpolation has its source, labels, nodes and indentation', () => {
  const { parts } = valueOf(
    '"""\n  list:\n    \\(a, default: "n")\\(b ?? c)\n  \\(d)\n  """',
    'swift',
  );
  const summary = parts.map(
    (part) =>
      part.text ?? [
        part.source,
        part.indent,
        part.arguments.map(({ label, node }) => [label, node.type]),
      ],
  );
  expect(summary).toEqual([
    'list:\n  ',
    [
      'a, default: "n"',
      '  ',
      [
        [undefined, 'identifier'],
        ['default', 'string_literal'],
      ],
    ],
    ['b ?? c', '  ', [[undefined, 'token_sequence']]],
    '\n',
    ['d', '', [[undefined, 'identifier']]],
  ]);
});

test('decode refuses other nodes and unknown dialects', () => {
  const document = native.parse('"a";');
  expect(() => decode(document.root)).toThrow('A source_file is no string');
  expect(() => document.strings({ dialect: 'rust' })).toThrow('no dialect "rust"');
});

describe('quote', () => {
  test.each([
    ['plain', '"plain"'],
    ['line\n', '"line\\n"'],
    ['tab\t\x1b', '"tab\\t\\u{1B}"'],
    ['say "hi"', '#"say "hi""#'],
    ['C:\\dir', '#"C:\\dir"#'],
    ['"#', '##""#"##'],
    ['a\n b\n', "'''\n  a\n   b\n  '''"],
    ['a \nb', "'''\n  a\\u{20}\n  b\\\n  '''"],
    ["'''\n\"x\"\n", "#'''\n  '''\n  \"x\"\n  '''#"],
  ])('writes %j as %j', (text, literal) => {
    expect(quote(text)).toBe(literal);
  });

  const PIECES = [
    'a',
    '1',
    ' ',
    '\t',
    '\n',
    '\r',
    '"',
    "'",
    "'''",
    '"""',
    '#',
    '\\',
    '(',
    '\0',
    '😀',
    '\u202e',
    '//',
    '}',
  ];
  const texts = fc.oneof(
    fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 20 }),
    fc.string({ unit: 'binary' }),
  );

  test.each(['carbon', 'swift'])('in %s gives a literal that decodes to the text', (dialect) => {
    fc.assert(
      fc.property(texts, fc.constantFrom('', '  ', '\t'), (text, indent) => {
        expect(valueOf(quote(text, { dialect, indent }), dialect)).toEqual({ kind: 'text', text });
      }),
      { seed: 1, numRuns: 3000 },
    );
  });

  test('escapes when a raw literal would need too many #', () => {
    const text = `"${'#'.repeat(65_535)}`;
    expect(quote(text).slice(0, 4)).toBe('"\\"#');
    expect(valueOf(quote(text)).text).toBe(text);
  });

  test('refuses a lone surrogate', () => {
    expect(() => quote('a\ud800')).toThrow('lone surrogate at offset 1');
  });
});
