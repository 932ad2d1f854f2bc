import { describe, expect, test } from 'vitest';
import { applyEdits } from '../bindings/typescript/node.js';
import { PROGRAMS } from './support/corpus.js';
import { SETTINGS } from './support/edits.js';
import { fixed } from './support/fixes.js';
import { parser, wasm } from './support/parsers.js';
import { applySlip, possibleSlips, seededRandom } from './support/slips.js';

function check(source, options) {
  const document = wasm.parse(source);
  const diagnostics = document.check(options);
  document.free();
  return diagnostics;
}

const errorsOf = (source) => check(source).filter(({ severity }) => severity === 'error');
const inBody = (code) => `fn F() {\n  ${code}\n  End();\n}\n`;
const block = (...lines) => `x = ${lines.join('\n')}`;

// prettier-ignore
const SAFE = [
  ['x = a+ b;', 'x = a + b;'],
  ['x = - a;', 'x = -a;'],
  ['//Note', '// Note'],
  ['/// Note', '// Note'],
  ['x = 0xff;', 'x = 0xFF;'],
  ['x = 0B1;', 'x = 0b1;'],
  ['x = 1__0;', 'x = 1_0;'],
  ['x = 1.0E3;', 'x = 1.0e3;'],
  ['x = "\\xfe";', 'x = "\\xFE";'],
  ['x = #"\\#u{e9}"#;', 'x = #"\\#u{E9}"#;'],
  ['x = #"a\tb"#;', 'x = #"a\\#tb"#;'],
  [block('"""', "  '''' \\(F(\"a\"))", '  """;'), block("'''", "  \\'\\''' \\(F(\"a\"))", "  ''';")],
  [block('#"""sql', "  '''#", '  """#;'), block("#'''sql", "  \\#'''#", "  '''#;")],
];

// prettier-ignore
const UNSAFE = [
  ['Go()', 'Go();'],
  ['Go(a, b;', 'Go(a, b);'],
  ['Go(a b);', 'Go(a, b);'],
  ['Go(a));', 'Go(a);'],
  ['Go(a];', 'Go(a);'],
  ['var class: i32;', 'var r#class: i32;'],
  ['var a i32;', 'var a: i32;'],
  ['return a* b;', 'return a * b;'],
  ['x = n > 0 && n < 9;', 'x = n > 0 and n < 9;'],
  ['x = a*-b;', 'x = a * -b;'],
  ['x = Make<i32>(1);', 'x = Make(i32)(1);'],
  [block("'''Don't sail", '    today.', "    ''';"), block("'''", "    Don't sail", '    today.', "    ''';")],
  ['x = a&&b;', 'x = a and b;'],
  ['Go(a，b);', 'Go(a,b);'],
  ['if (a) {\n    Go();  // Now.', 'if (a) {\n    Go();  // Now.\n  }'],
  ['if (a) { Go();', 'if (a) { Go(); }'],
  ['if (a) {\n    Go();\n  else {}', 'if (a) {\n    Go();\n  } else {}'],
  ['while (a)\n    Go();\n  }', 'while (a) {\n    Go();\n  }'],
  ['x = a and b or c;', 'x = (a and b) or c;'],
  ['x = 1e5;', 'x = 1.0e5;'],
  ['x = 10u;', 'x = 10;'],
  ['x = 017;', 'x = 0o17;'],
  ['Go("a (b));', 'Go("a (b)");'],
  ['x = "abc;', 'x = "abc";'],
  ['Go(F("abc', 'Go(F("abc"));'],
  ['x = ##"a"#;', 'x = ##"a"##;'],
  ['x = "a\\q";', 'x = "a\\\\q";'],
  ['x = "\\u00e9";', 'x = "\\u{00E9}";'],
  ['x = "\\(a.b is late";', 'x = "\\(a.b) is late";'],
  ["x = 'a \"b\"';", 'x = "a \\"b\\"";'],
  [block("'''", '    Text'), block("'''", '    Text', "    ''';")],
  [block("'''", '    Text', "    '';"), block("'''", '    Text', "    ''';")],
  [block("'''", '    a', "      b''';"), block("'''", '    a', '      b', "    ''';")],
  [block("'''", '    a', '  b', '    c', "    ''';"), block("'''", '    a', '    b', '    c', "    ''';")],
  [block("'''Dear crew, we sail", '    at noon.', "    ''';"), block("'''", '    Dear crew, we sail', '    at noon.', "    ''';")],
];

describe.each([
  ['safe', true, SAFE],
  ['unsafe', false, UNSAFE],
])('the first fix is %s', (_, safe, cases) => {
  test.each(cases)('for %j', (before, after) => {
    for (const lineBreak of ['\n', '\r\n']) {
      const [source, expected] = [before, after].map((code) =>
        inBody(code).replaceAll('\n', lineBreak),
      );
      const found = check(source).filter(({ code }) => code !== 'interpolation');
      expect(found).toHaveLength(1);
      const [fix] = found[0].fixes;
      expect([applyEdits(source, fix.edits), fix.safe]).toEqual([expected, safe]);
      expect(errorsOf(expected)).toEqual([]);
      expect(fixed(source)).toBe(safe ? expected : source);
      expect(fixed(source, { unsafe: true })).toBe(expected);
    }
  });
});

test.each([
  ['a and b or c', ['(a and b) or c', 'a and (b or c)']],
  ['a + b % c', ['a + (b % c)', '(a + b) % c']],
  ['not a == b', ['not (a == b)', '(not a) == b']],
  ['a == not b', ['a == (not b)']],
])('%s has a fix for each grouping', (before, groupings) => {
  const source = inBody(`x = ${before};`);
  const texts = check(source)[0].fixes.map(({ edits }) => applyEdits(source, edits));
  expect(texts.sort()).toEqual(groupings.map((text) => inBody(`x = ${text};`)).sort());
});

test.each(['x = a +;', 'x = - -a + ;', 'Go(a, b) c d e;', 'Node *next = G();'])(
  'no fix makes up or drops code in %j',
  (code) => {
    expect(errorsOf(inBody(code)).flatMap(({ fixes = [] }) => fixes)).toEqual([]);
  },
);

test.each(['sql', 'c++', 'shell script', 'Objective C', 'a.txt'])('%j is a file type', (type) => {
  expect(check(inBody(block(`'''${type}`, '  a', "  ''';")))).toEqual([]);
});

test('the optional warning offers a default', () => {
  const source = 'fn F(a: Optional(str)) { G("\\(a)"); }';
  expect(fixed(source, { unsafe: true })).toBe(source.replace('(a)', '(a, default: "")'));
});

test('fix returns what it cured, in the offsets of the text as it was', () => {
  const source = inBody('x = 0xff+ 1; //a\n  Go(a, b');
  const document = wasm.parse(source);
  const cured = document.fix({ unsafe: true }).map(({ code, start }) => [code, start]);
  expect(cured).toEqual(check(source).map(({ code, start }) => [code, start]));
  expect([document.text, document.fix({ unsafe: true })]).toEqual([
    inBody('x = 0xFF + 1; // a\n  Go(a, b);'),
    [],
  ]);
});

test("after a slip, a diagnostic's first fix removes it and adds no error", () => {
  const random = seededRandom(SETTINGS.seed);
  const failures = [];
  let fixes = 0;
  for (const { source } of PROGRAMS) {
    const tree = parser.parse(source);
    const slips = ['delete', 'cut'].flatMap((kind) => possibleSlips(source, tree, kind));
    for (let trial = 0; trial < SETTINGS.numRuns / 8; trial++) {
      const slip = slips[Math.floor(random() * slips.length)];
      const broken = applySlip(source, slip);
      const errors = errorsOf(broken);
      for (const { message, fixes: [fix] = [] } of errors) {
        if (!fix) continue;
        fixes++;
        const left = errorsOf(applyEdits(broken, fix.edits));
        if (left.length < errors.length) continue;
        const place = `${source.slice(slip.start - 40, slip.start)}«${source.slice(slip.start, slip.end)}»`;
        failures.push(
          `${JSON.stringify(place)} ${message} -> ${left.map((error) => error.message)}`,
        );
      }
    }
  }
  expect(failures).toEqual([]);
  expect(fixes).toBeGreaterThan(SETTINGS.numRuns / 4);
});
