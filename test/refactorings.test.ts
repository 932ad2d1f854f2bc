import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits, DIALECTS } from '../bindings/typescript/node.js';
import { native, wasm } from './support/parsers.js';
import { checkRefactorings } from './support/refactorings.js';

const SWIFT = { dialect: 'swift' };

/** The text after each refactoring, by its kind. `‸` marks the cursor. */
function offered(marked, options?, carbon = wasm) {
  const text = marked.replace('‸', '');
  const document = carbon.parse(text);
  const found = document.refactorings(marked.indexOf('‸'), options);
  document.free();
  return Object.fromEntries(found.map(({ kind, edits }) => [kind, applyEdits(text, edits)]));
}

/** Each row is a literal, what it becomes or `undefined` if that is not offered, and options. */
function examples(kind, rows) {
  test.each(rows.map(([from, to, options]) => [JSON.stringify(from), from, to, options]))(
    `${kind} of %s`,
    (_, from, to, options) => {
      expect(offered(`s = ‸${from};`, options)[kind]).toBe(to && `s = ${to};`);
      if (!to) expect(Object.keys(offered(`s = ‸${from};`, options))).not.toEqual([]);
    },
  );
}

examples('to-raw', [
  [String.raw`"C:\\dock \"A\" \'b\'"`, String.raw`#"C:\dock "A" 'b'"#`],
  [String.raw`"\"# \\##"`, String.raw`###""# \##"###`],
  [String.raw`"\\\t\u{00E9}\xFF\x22\n"`, String.raw`#"\\#t\#u{00E9}\#xFF\#x22\#n"#`],
  [String.raw`"\\\(F("\"", a: b))"`, String.raw`#"\\#(F("\"", a: b))"#`],
  [String.raw`###"a"b\###n"###`, String.raw`#"a"b\#n"#`],
  ['##""##', '#""#'],
  ["'''re // Why\n \\\\d\\ \n \\''' \n '''", "#'''re // Why\n \\d\\# \n ''' \n '''#"],
  ['"""\r \\\\\r """', '#"""\r \\\r """#', SWIFT],
  ['"nothing to save\\n"', undefined],
  ['#"a"b"#', undefined],
  [String.raw`"\""`, undefined],
  [String.raw`"\"\"a"`, undefined],
  [`"\\\\${'#'.repeat(16)}"`, undefined],
]);

examples('to-plain', [
  [String.raw`#"\d "a" 'b'\#t\#(c)"#`, String.raw`"\\d \"a\" 'b'\t\(c)"`],
  ['#"""#', String.raw`"\""`],
  ['#""#', '""'],
  ["#'''sh\n \"a\" \\\n ''''\n '''#", "'''sh\n \"a\" \\\\\n \\'\\'''\n '''"],
  ['#"""\n """ \'\'\'\n """#', '"""\n \\""" \'\'\'\n """'],
  ['#"""\n a\\#\n """#', '"""\n a\\\n """'],
  ['#"""\n a\\#\n """#', undefined, SWIFT],
]);

examples('to-block', [
  [String.raw`"a\n\n b\n"`, "'''\n  a\n\n   b\n  '''"],
  [String.raw`"a\n\n b\n"`, '"""\n  a\n\n   b\n\n  """', SWIFT],
  [String.raw`"\"a\" '''\(b)"`, "'''\n  \"a\" \\'''\\(b)\\\n  '''"],
  [String.raw`"a \n\t\u{A}\r\n"`, "'''\n  a\\u{20}\n  \\t\\u{A}\\r\n  '''"],
  [String.raw`##"\d"#"##`, "#'''\n  \\d\"#\\#\n  '''#"],
  ['#"a"b"#', '"""\n\ta"b\n\t"""', { ...SWIFT, unit: '\t' }],
  ['#""#', undefined],
  ["#\"\\#('''\n'''))\"#", undefined],
]);

examples('to-line', [
  ["'''\n  \"a\"  \n \n   b\\\n  c\n  '''", String.raw`"\"a\"\n\n bc\n"`],
  ['"""\r\n\ta\tb \r\tc\r\n\t"""', String.raw`"a\tb \nc"`, SWIFT],
  ["#'''\n \\d\"#\n '''#", String.raw`##"\d"#\##n"##`],
  ["#'''\n \"\"\n '''#", String.raw`"\"\"\n"`],
  ["'''\n \\0\\\n 1\\xFF\n '''", String.raw`"\x001\xFF\n"`],
  ['"""\n \\0\\\n 1\\(a /* b */)\n """', String.raw`"\01\(a /* b */)"`, SWIFT],
  ["'''\n'''", '""'],
  ["'''json\n'''", undefined],
  ["''' // Why\n'''", undefined],
  ["'''\n\\(a // Why\n)\n'''", undefined],
]);

examples('move-margin', [
  ["'''c // Why\na\n\n b\\\n'''", "'''c // Why\n  a\n\n   b\\\n  '''"],
  ["'''\r\n\t\ta\r\n \r\n\t\t'''", "'''\r\n\ta\r\n \r\n\t'''", { unit: '\t' }],
  ["'''\n\\('''\n a\n ''')\n'''", "'''\n  \\('''\n   a\n   ''')\n  '''"],
  ['"""\r a\r  \r """', '"""\r  a\r   \r  """', SWIFT],
  ['"""\n a\r \n """', '"""\na\r\r\n"""', { ...SWIFT, unit: '' }],
  ["'''\n  a\n  '''", undefined],
]);

describe('the place of the literal', () => {
  test.each([
    ['fn F() {\r\n\tGo(‸"a\\n", 1);\r\n}', "fn F() {\r\n\tGo('''\r\n\t  a\r\n\t  ''', 1);\r\n}"],
    ['let s: str =\n    ‸"a\\n";', "let s: str =\n    '''\n    a\n    ''';"],
    ["F('''\n  ''', ‸\"a\\n\");", "F('''\n  ''', '''\n  a\n  ''');"],
    ["s = '''\n\t\\(‸\"a\\n\")\n\t''';", "s = '''\n\t\\('''\n\t  a\n\t  ''')\n\t''';"],
    ['import Cpp inline ‸"a\\n";', "import Cpp inline '''\n  a\n  ''';"],
  ])('gives a block its margin and line breaks in %j', (marked, expected) => {
    expect(offered(marked)['to-block']).toBe(expected);
  });

  test.each([
    'library ‸#"a"#;',
    'package P library ‸#"a"#;',
    'import P library ‸#"a"#;',
    'extern library ‸#"a"# fn F();',
    'fn F() = ‸#"int.add"#;',
    's = "\\(‸#"a"#)";',
  ])('allows no block in %s', (marked) => {
    expect(Object.keys(offered(marked))).toEqual(['to-plain']);
  });

  test.each([wasm, native])('is the innermost that the cursor touches, in $runtime', (carbon) => {
    const text = 'F( #"\\#( #"a"# )"# );';
    const owners = Array.from({ length: text.length + 1 }, (_, offset) => {
      const result = offered(`${text.slice(0, offset)}‸${text.slice(offset)}`, {}, carbon);
      const plain = result['to-plain'];
      return { 'F( "\\( #"a"# )" );': 'o', 'F( #"\\#( "a" )"# );': 'i' }[plain] ?? '.';
    });
    expect(owners.join('')).toBe('...ooooooiiiiiioooo...');
  });

  test('may be near an error', () => {
    expect(offered('fn F() { Go(‸#"a"#) }')['to-plain']).toBe('fn F() { Go("a") }');
  });
});

test.each([
  's = ‸"\\\\ \\q";',
  's = ‸"\\\\ \\("\\q")";',
  's = ‸"\\\\;',
  's = "\\q \\(‸#"a"#)";',
  's = ‸#"a"##;',
  's = r‸"\\\\";',
  's = "\\("a""\\\\‸")";',
  "s = ‸'''\n a\n   ''';",
  "s = '''\n \\(‸#\"a\"#)\n",
  "s = ‸'\\\\';",
  '// ‸"\\\\"',
  '‸',
])('nothing is offered for %j', (marked) => {
  expect(offered(marked)).toEqual({});
});

test('bad arguments are refused', () => {
  const document = native.parse('"a";');
  expect(() => document.refactorings(5)).toThrow('Offset 5');
  expect(() => document.refactorings(0, { unit: '\n' })).toThrow('`unit` may hold only');
  expect(() => document.refactorings(0, { dialect: 'c' })).toThrow('no dialect');
});

describe.each(DIALECTS)('in %s', (dialect) => {
  // `~` stands for the escape mark.
  const PIECES = [
    ...['a', '1', ' ', ' ', '#', '##', '"', '""', "'", "'''", '\\', '(', '😀'],
    ...['~"', '~"~"~"', "~'", '~\\', '~n', '~n', '~t', '~r', '~0', '~u{22}', '~(a, b: "\\\\")'],
    ...(dialect === 'carbon' ? ['~xFF', '~xC3~xA9'] : ['\t']),
  ];
  const quotes = dialect === 'carbon' ? ["'''", '"""'] : ['"""'];
  const breaks = dialect === 'carbon' ? ['\n', '\r\n'] : ['\n', '\r\n', '\r'];
  // `⏎` stands for a line break and the margin.
  const IN_BLOCKS = ['⏎', '⏎', '⏎', '\n⏎', '~⏎', '~ ⏎', '~(a // b\n\t  )', '~("""⏎ \\\\⏎ """)'];
  const textOf = (pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 7 });
  const literals = fc
    .tuple(
      fc.constantFrom('', '', '#', '##', '###'),
      fc.constantFrom('', ' ', '\t'),
      fc.constantFrom(...breaks),
      fc.oneof(
        textOf(PIECES).map((text) => `"${text}"`),
        fc
          .tuple(fc.constantFrom(...quotes), textOf([...PIECES, ...IN_BLOCKS]))
          .map(([quote, text]) => `${quote}⏎${text}⏎${quote}`),
      ),
    )
    .map(([hashes, margin, lineBreak, shape]) =>
      (hashes + shape + hashes).replaceAll('~', `\\${hashes}`).replaceAll('⏎', lineBreak + margin),
    );
  const places = fc.constantFrom(
    's = @;',
    'fn F() {\r\n\tGo(@, "b");\r\n}',
    's = "\\(@)";',
    's = #"""\n\\#(@)\n"""#;',
  );

  test('refactorings keep values and interpolations, add no error, and use the fewest #', () => {
    const kinds = new Set();
    fc.assert(
      fc.property(literals, places, fc.constantFrom('', '  ', '\t'), (literal, place, unit) => {
        const text = place.replace('@', () => literal);
        const document = wasm.parse(text);
        const { hasError } = document.root;
        document.free();
        fc.pre(!hasError);
        for (const kind of checkRefactorings(text, { dialect, unit })) kinds.add(kind);
      }),
      { seed: 1, numRuns: 600 },
    );
    expect(kinds.size).toBe(5);
  });
});
