import { describe, expect, test } from 'vitest';
import { PROGRAMS } from './support/corpus.js';
import { native, parser, wasm } from './support/parsers.js';
import * as slips from './support/slips.js';

/** The slip is the text between `«` and `»`. */
function slipOf(marked) {
  const [before, lost, after] = marked.split(/[«»]/);
  const slip = { kind: 'cut', start: before.length, end: before.length + lost.length };
  return { source: before + lost + after, slip };
}

function itemsAround(source, slip) {
  const [whole, broken] = [source, slips.applySlip(source, slip)].map((text) => parser.parse(text));
  expect([whole.rootNode.hasError, broken.rootNode.hasError]).toEqual([false, true]);
  return [slips.itemsOf(whole), slips.itemsOf(broken, slip)];
}

const inBody = (...lines) =>
  `fn F() {\n${lines.map((line) => `  ${line}\n`).join('')}  End();\n}\n`;

test.each([
  inBody('Sort(&a,« 0, n);»', 'Sort(&b, 0, n);'),
  inBody('Sort(a.«items);»', 'Sort(b);'),
  inBody('a = b +« 1;»', 'c = d;'),
  inBody('var a: i32 =« 1;»', '*p = 2;'),
  inBody('Go()«;»', 'Stop();'),
  inBody("G('''«\n  ''');»", 'Stop(x);'),
  inBody('Push({.a =« 1});»', 'Push({.a = 2});'),
  inBody('x = y[«0];»', '++x;'),
  inBody('let a: i32 =« 1;»', 'if (a) {', '  Go();', '}'),
  inBody('if (a ==« b) {»', '  Go();', '}'),
  inBody('while (a)« {»', '  Go();', '}'),
  inBody('«if (a) {»', '  Go();', '}'),
  inBody('Visit(fn { Go(); «}»);', 'Stop();'),
  inBody('match (a) {', '  case 1« => {»', '    Go();', '  }', '  default => {}', '}'),
  'fn Run(«)» {\n  var n: i64;\n  Go();\n}\n',
  'fn Run(a:« i32) {»\n  Go();\n}\n',
  'class C {\n  var a:« i32;»\n  fn B() {}\n  var c: i32;\n}\n',
  'class C {\n  fn A(«) {»\n    Go();\n  }\n  fn B() {}\n}\n',
])('the slip stays on its line in %j', (marked) => {
  const { source, slip } = slipOf(marked);
  expect(slips.staysOnItsLine(source, ...itemsAround(source, slip), slip)).toBe(true);
});

test.each([
  'class C {\n  fn A() {\n    Go();\n  «}»\n  fn B() {}\n  var c: i32;\n}\n',
  'class C {\n\tfn A() {\n\t\tGo();\n\t«}»\n\tfn B() {}\n}\n',
  'class C {\r\n  fn A() {\r\n  «}»\r\n  fn B() {}\r\n}\r\n',
  'fn F() {\n  if (a) {\n    Go();\n// Not the end.\n    Go();\n  «}»\n  Stop();\n}\n',
  'fn F() {\n  if (a and\n      b) {\n    Go("}");\n  «}»\n  Stop();\n}\n',
  'fn F() {\n  if (a) { Go(); «}»\n  Stop();\n}\n',
])('the lost brace leaves every scope whole in %j', (marked) => {
  const { source, slip } = slipOf(marked);
  expect(slips.keepsScopes(...itemsAround(source, slip))).toBe(true);
});

describe.each(PROGRAMS)('in $name', ({ source }) => {
  const shapeOf = (text) => parser.parse(text).rootNode.toString();

  test.each([native, wasm])('an edit that loses a } keeps every scope on $runtime', (carbon) => {
    const scopes = ({ root }) =>
      [...root.descendants()]
        .filter((node) => node.is('declaration') || node.is('statement'))
        .map(({ type, start, parent }) => `${type} ${start} in ${parent.type} ${parent.start}`);
    const document = carbon.parse(source);
    const expected = scopes(document);
    for (const { start, end } of slips.lostBraces(source, parser.parse(source))) {
      document.edit({ start, end, text: ' ' });
      expect(scopes(document), `at ${start}`).toEqual(expected);
      expect(document.check().filter(({ severity }) => severity === 'error')).toMatchObject([
        { code: 'missing-bracket' },
      ]);
      document.edit({ start, end, text: '}' });
      expect(document.root.hasError).toBe(false);
    }
    document.free();
  });

  test('no layout changes the tree', () => {
    const code = source.replace(/#*'''[^]*?'''#*|"(?:\\.|[^"\n])*"|' '|\/\/.*/g, (text) =>
      text.startsWith('/') ? '' : '""',
    );
    const shape = shapeOf(code);
    expect(shape).not.toMatch(/ERROR|MISSING/);
    const random = slips.seededRandom(1);
    const indent = () => ' '.repeat(Math.floor(random() * 7));
    for (let round = 0; round < 5; round++) {
      expect(shapeOf(code.replace(/^ */gm, indent))).toBe(shape);
      expect(shapeOf(code.replace(/ +/g, () => (random() < 0.3 ? `\n${indent()}` : ' ')))).toBe(
        shape,
      );
    }
  });
});

test('code after a long run of junk is healthy, and the junk draws no false report', () => {
  const source = `${'"id": 1, "tags": "a b"\n'.repeat(200)}fn F() {\n  Go();\n}\n`;
  const last = parser.parse(source).rootNode.lastNamedChild;
  expect([last.type, last.hasError]).toEqual(['function_declaration', false]);
  const codes = native
    .parse(source)
    .check()
    .map(({ code }) => code);
  expect(codes).not.toContain('stray-character');
});
