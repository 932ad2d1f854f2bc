import { beforeAll, expect, test } from 'vitest';
import { showInTmux } from './screen.js';
import { cppParser, stepsUnder, User } from './setup.js';

const SAMPLE = 'test/editors/sample.carbon';
const SCOPES = [
  'keyword',
  'function.special',
  'string',
  'constant.character.escape',
  'punctuation.special',
  'variable',
];
let user;

beforeAll(() => {
  user = new User('testing', 'helix');
  user.shell(stepsUnder('Helix'));
  user.copy(cppParser().library, '.config/helix/runtime/grammars/cpp.so');
  user.copy(cppParser().highlights, '.config/helix/runtime/queries/cpp/highlights.scm');
  user.write('.config/helix/runtime/queries/cpp/injections.scm', '');
  user.write('.config/helix/runtime/queries/cpp/locals.scm', '');
  user.write('.config/helix/config.toml', 'theme = "probe"\n');
  const colors = SCOPES.map((scope, index) => `"${scope}" = "#0000${10 + index}"`);
  user.write(
    '.config/helix/themes/probe.toml',
    ['"ui.selection" = { bg = "#333333" }', ...colors].join('\n'),
  );
});

function scopesIn(file) {
  const { colorOf } = showInTmux(user, `hx ${file}`);
  return (...args) => SCOPES[Number(colorOf(...args).split(';')[4]).toString(16) - 10];
}

test('it shows each kind of token in the colour of its scope', () => {
  const scopeOf = scopesIn(SAMPLE);
  expect([scopeOf('class'), scopeOf('destroy')]).toEqual(['keyword', 'function.special']);
  expect([scopeOf('\\n'), scopeOf('\\#t')]).toEqual(['string', 'constant.character.escape']);
  expect([scopeOf('\\('), scopeOf('count')]).toEqual(['punctuation.special', 'variable']);
  expect(scopeOf('template')).toBe('keyword');
  expect([scopeOf('Text in'), scopeOf('return')]).toEqual(['string', 'keyword']);
});

test('text objects select a parameter and a function', () => {
  user.write('objects.carbon', 'fn F(a: T, b: U) {}\nfn G() { H(); }\n');
  showInTmux(user, 'hx ~/objects.carbon', ['f b m i a d', '2G f H m a f d', ':w Enter']);
  expect(user.read('objects.carbon')).toBe('fn F(a: T, ) {}\n\n');
});

test('the inside of a choice and of an argument leaves the brackets out', () => {
  user.write('inside.carbon', 'choice C { A, B }\nfn G() { H(a); }\n');
  showInTmux(user, 'hx ~/inside.carbon', ['f A m i t d', '2G f a m i a d', ':w Enter']);
  expect(user.read('inside.carbon')).toBe('choice C {  }\nfn G() { H(); }\n');
});

test('tags fill the symbol picker', () => {
  const { text } = showInTmux(user, `hx ${SAMPLE}`, ['Space s']);
  expect(text).toMatch(/function +destroy/);
});
