import { describe, expect, test } from 'vitest';
import { applyEdits, load } from '../bindings/typescript/node.js';

const swift = await load({ language: 'swift' });
const native = await load({ language: 'swift', runtime: 'native' });

function inDocument(source, use, grammar = swift) {
  const document = grammar.parse(source);
  const result = use(document);
  document.free();
  return result;
}

const check = (source, options?) => inDocument(source, (document) => document.check(options));
const codesOf = (source) => check(source).map(({ code }) => code);
const outcomes = (source, options?) =>
  inDocument(source, (document) =>
    document
      .strings(options)
      .map(({ value }) => (value.kind === 'error' ? `!${value.errors[0].code}` : value.text)),
  );
const fixed = (source, options = { unsafe: true }) =>
  inDocument(source, (document) => (document.fix(options), document.text));

const HASHES = '#'.repeat(65_536);

/** A source with « and » around the range of its one diagnostic, the code, and the fixed source. */
const FAULTS = [
  ['let a = «"»ahoy\nlet b = 1', 'unterminated-string', 'let a = "ahoy"\nlet b = 1'],
  ['print(«"»ahoy (all))', 'unterminated-string', 'print("ahoy (all)")'],
  ['print(«"»to \\(name))', 'unterminated-string', 'print("to \\(name)")'],
  ['f(g(«"»a)) // note', 'unterminated-string', 'f(g("a")) // note'],
  ['f(\n  «"»smile :)\n)', 'unterminated-string', 'f(\n  "smile :)"\n)'],
  ['let a = [\n  «"»x,\n  "y",\n]', 'unterminated-string', 'let a = [\n  "x",\n  "y",\n]'],
  ['let a = «"»Dear crew,', 'unterminated-string', 'let a = "Dear crew,"'],
  ['if a == «"»b {\n}', 'unterminated-string', 'if a == "b" {\n}'],
  ['var a: S { «"»b }', 'unterminated-string', 'var a: S { "b" }'],
  ['case «"»a: break', 'unterminated-string', 'case "a": break'],
  ['let a = «"»ahoy”', 'unterminated-string', 'let a = "ahoy"'],
  ['f(«"»a, to: b.c)', 'unterminated-string', 'f("a", to: b.c)'],
  ['f(«"»\\(x), y: \\(y))', 'unterminated-string', 'f("\\(x), y: \\(y)")'],
  ['let a = «"»b +\n  "c"', 'unterminated-string', 'let a = "b" +\n  "c"'],
  [`f(no 'a' here«"»)`, 'unterminated-string'],
  ['print(ahoy «"»)', 'unterminated-string'],
  ['print(ahoy«"»)', 'unterminated-string'],
  ['f("a, "b«"»)', 'unterminated-string'],
  ['f("a) || b == "c/d«"»', 'unterminated-string'],
  ['print(s«"»)', 'unterminated-string'],
  [
    'func f() {\n  let a = «"""»\n    text\n  return a\n}',
    'unterminated-string',
    'func f() {\n  let a = """\n    text\n    """\n  return a\n}',
  ],
  ['f("a «\\(»name is late")', 'unterminated-interpolation', 'f("a \\(name) is late")'],
  ['f("\\(g("""\n  a\n  """)«\n»)")', 'line-break-in-interpolation', 'f("\\(g("""\n  a\n  """))")'],
  ['f("\\(a +«\n  »b)")', 'line-break-in-interpolation', 'f("\\(a + b)")'],
  ['f("\\(a // note«\n»)")', 'line-break-in-interpolation'],
  ['f(##"a«"#»)', 'too-few-hashes', 'f(##"a"##)'],
  ['f(#"a"#«#»)', 'too-many-hashes', 'f(#"a"#)'],
  [`let a = «${HASHES}"a"${HASHES}»`, 'limit-exceeded'],
  ['f("\\(g("«\\q»"))")', 'unknown-escape', 'f("\\(g("\\\\q"))")'],
  ['f("""«ahoy»\n  """)', 'text-after-opener', 'f("""\n  ahoy\n  """)'],
  ['f("""« »\n  a\n  """)', 'text-after-opener', 'f("""\n  a\n  """)'],
  ['f("""«say "a"»\n  """)', 'text-after-opener', 'f("""\n  say "a"\n  """)'],
  ['f(#"""«say "a"»\n  """#)', 'text-after-opener', 'f(#"""\n  say "a"\n  """#)'],
  [
    'f("""\n  \\("""\n« »a\n  """)\n  """)',
    'indentation-mismatch',
    'f("""\n  \\("""\n  a\n  """)\n  """)',
  ],

  ['f(«r»"C:\\dir\\", "b")', 'string-prefix', 'f(#"C:\\dir\\"#, "b")'],
  ['f(«r»#"\\d"#)', 'string-prefix', 'f(#"\\d"#)'],
  ["f(«r»'\\d')", 'string-prefix', 'f(#"\\d"#)'],
  ['f(«r»"""\n  \\d\n  """)', 'string-prefix', 'f(#"""\n  \\d\n  """#)'],
  ['f(«r»"""\\d""")', 'string-prefix', 'f(#"\\d"#)'],
  ['f(«u»"""a""")', 'string-prefix', 'f("a")'],
  ['f(«@»"a\\n")', 'string-prefix', 'f("a\\n")'],
  ['f(«f»"{a}")', 'string-prefix'],
  ['f("\\(«u8»"a")")', 'string-prefix', 'f("\\("a")")'],
  ['f("a"«sv»)', 'string-suffix', 'f("a")'],
  ['f("plural "«s»" here")', 'string-suffix'],
  ['f(«#raw("\\d+")»)', 'raw-macro', 'f(#"\\d+"#)'],
  ['f(«#raw("C:\\")»)', 'raw-macro', 'f(#"C:\\"#)'],
  ['f(«#raw("a "b" c")»)', 'raw-macro', 'f(#"a "b" c"#)'],
  ['f(«"""a "b" c"""»)', 'one-line-block', 'f("a \\"b\\" c")'],
  ['f(«"""\\(g("a"))"""»)', 'one-line-block'],
  ["f(«'''a'''»)", 'one-line-block', 'f("a")'],
  [`f(«'''»\n  it's "a\n  ''')`, 'single-quoted-block', `f("""\n  it's "a\n  """)`],
  [`f(«'"'», "b")`, 'stray-character', 'f("\\"", "b")'],
  [`f(«'it isn't 'a' yet'», 1)`, 'stray-character', `f("it isn't 'a' yet", 1)`],
  [`f(«'/*'»)\nf("b")`, 'stray-character', 'f("/*")\nf("b")'],
  ["f(«“it's http://a”»)", 'stray-character', 'f("it\'s http://a")'],
  ['f(«“ahoy"»)', 'stray-character', 'f("ahoy")'],

  ['«/*» a\nf("b")', 'unterminated-comment'],
  ['«/*» a /* b */', 'unterminated-comment'],
  ['«/*»/', 'unterminated-comment'],
  ['let a = «#/»b\\/#\nf("c")', 'unterminated-regex'],
  ['let a = «##/»\n  b\n  /#', 'unterminated-regex'],
  ['let a = «#/»#', 'unterminated-regex'],
];

describe.each(FAULTS.map((item) => [item[0].slice(0, 60), ...item]))(
  '%j',
  (_, marked, code, cured) => {
    const source = marked.replace(/[«»]/g, '');

    test('draws one error in the words of Swift, which `strings` gives too', () => {
      const found = check(source);
      const [start, end] = [marked.indexOf('«'), marked.indexOf('»') - 1];
      expect(found).toMatchObject([{ code, start, end, severity: 'error' }]);
      expect(found[0].message).not.toMatch(/Carbon|dialect|`;`|file type/);
      expect(inDocument(source, (document) => document.check(), native)).toEqual(found);
      expect(outcomes(source)).toContain(`!${code}`);
    });

    test(cured ? 'is cured by its fix' : 'is left alone by `fix`', () => {
      expect(fixed(source)).toBe(cured ?? source);
      if (cured) expect(check(cured)).toEqual([]);
    });
  },
);

test.each([
  'func f() -> String { return"a" }',
  'switch s { case"a": try"b".f() case "c"where x: await"d".f() default: throw"e" }',
  'switch n { case 1: "a"case 2: "b"default: "c" }',
  'for c in"abc" { _ = "a"as String; _ = "a"is String }',
  'guard a == "b"else { return }',
  'let b = "a"≠"b"',
  '#if A\nlet a = "a"#else\nlet a = "b"#endif',
  'let a = #raw("x"), b = #raw("a\\")b"), c = #raw("\\(d)", "e"), f = #raw(g)',
  '#expect(a == "b", "\\(c, default: "none")")',
  'let a = #"""#, b = #"""x"""#, c = ""',
  "let a = /'b'/, c = #/r\"d\"s/#, e = #/\\\\/#, f = g(!/'h'/)",
  "func `it's “a” 'test'`() {} // r\"a\" 'b'\n/* “c” /* */ */",
  'let a = "\\()", b = "\\(c,)"',
  'func f( { ] let',
])('%j draws nothing', (source) => {
  expect(check(source)).toEqual([]);
});

test('faults on one line are each found, though the first hides the others', () => {
  expect(codesOf(`f(r"C:\\", '"', b"c")`)).toEqual([
    'string-prefix',
    'stray-character',
    'string-prefix',
  ]);
});

test('an optional is still found after a misspelt literal', () => {
  expect(codesOf('func f(a: Int?) { g(r"C:\\", "\\(a)") }')).toEqual([
    'string-prefix',
    'optional-interpolation',
  ]);
});

test('a misspelt literal is one entry, and those after it keep their values', () => {
  expect(outcomes('f(r"C:\\", "b", """c""", "\\(u"d")", "e")')).toEqual([
    '!string-prefix',
    'b',
    '!one-line-block',
    '!string-prefix',
    'e',
  ]);
});

test.each(['"\\(a, , b)"', '"\\(a: )"', '"\\(,)"', '"\\(a])"', '"""', '"\\('])(
  'the error in the tree of %j draws one',
  (source) => {
    expect(inDocument(source, ({ root }) => root.hasError)).toBe(true);
    expect(codesOf(source)).toHaveLength(1);
  },
);

test('without `unsafe`, only what keeps the meaning is fixed', () => {
  expect(fixed('f("a\tb", r"c")', { unsafe: false })).toBe('f("a\\tb", r"c")');
});

test("values follow Carbon's rules on request", () => {
  const source = 'let a = """\n  b \n  """, c = "\\x41"';
  expect(outcomes(source)).toEqual(['b ', '!unknown-escape']);
  expect(outcomes(source, { dialect: 'carbon' })).toEqual(['b\n', 'A']);
  expect(check(source, { dialect: 'carbon' })).toEqual([]);
});

test('deep brackets take no recursion', () => {
  expect(codesOf(`${'('.repeat(30_000)}r"a"`)).toEqual(['string-prefix']);
});

describe('a Swift document', () => {
  const source = 'let a = "b\\nc"\n';

  test('is refactored into Swift', () => {
    const toBlock = (dialect) =>
      inDocument(source, (document) =>
        document.refactorings(9, { dialect }).find(({ kind }) => kind === 'to-block'),
      );
    expect(applyEdits(source, toBlock(undefined).edits)).toBe('let a = """\n  b\n  c\n  """\n');
    expect(toBlock('carbon')).toBeUndefined();
  });

  test('gives pasted lines the margin of a block', () => {
    const block = 'f("""\n    a\n    """)';
    const edit = inDocument(block, (document) => document.paste({ start: 11, end: 11 }, 'b\nc'));
    expect(applyEdits(block, [edit])).toBe('f("""\n    ab\n    c\n    """)');
  });

  test('is checked, queried and highlighted after an edit', () => {
    inDocument(source, (document) => {
      document.edit({ start: 8, end: 8, text: 'u' });
      expect(document.check()).toMatchObject([{ code: 'string-prefix' }]);
      expect(document.query('(escape_sequence) @e')).toHaveLength(1);
      expect(document.highlight()).toContainEqual({ start: 11, end: 13, capture: 'string.escape' });
    });
  });

  test('has no outline and no indentation', () => {
    inDocument(source, (document) => {
      expect(() => document.outline()).toThrow('no outline for Swift');
      expect(() => document.indentation(0)).toThrow('no indentation for Swift');
    });
  });
});
