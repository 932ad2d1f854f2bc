import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, file, folder, json } from './support/cli.js';

const values = (args, input?) =>
  json(['strings', ...args], input).map(({ file, value }) => [file, value]);

const BLOCK = '"""\n  a\n  """';
const SWIFT = `func f() -> String? { /* "no" */ ${BLOCK} }\n`;
const swift = file('mixed/A.SWIFT', SWIFT);
const carbon = file('mixed/b.carbon', `let b: str = ${BLOCK};\n`);

test.each(['wasm', 'native'])('in one run on %s, each file has its own dialect', (runtime) => {
  expect(values([swift, carbon, '--runtime', runtime])).toEqual([
    [swift, 'a'],
    [carbon, 'a\n'],
  ]);
});

test('--language chooses for folders, standard input and named files', () => {
  expect(values(['mixed'])).toEqual([[carbon, 'a\n']]);
  expect(values(['mixed', '--language', 'swift'])).toEqual([[swift, 'a']]);
  expect(values(['-', '--language', 'swift'], SWIFT)).toEqual([['-', 'a']]);
  expect(cli(['check', swift])).toMatchObject({ status: 0, stdout: '' });
  expect(cli(['check', swift, '--language', 'carbon']).status).toBe(1);
});

test('--dialect changes the values, and not the grammar', () => {
  expect(values([swift, '--dialect', 'carbon'])).toEqual([[swift, 'a\n']]);
});

test('a grammar is loaded only for a file that needs it', () => {
  const spy = file(
    'spy.cjs',
    `const { instantiate } = WebAssembly;
     WebAssembly.instantiate = (...args) => (console.error('load'), instantiate(...args));`,
  );
  const loads = (...files) => cli(['check', '-q', ...files], '', ['-r', `./${spy}`]).stderr.length;
  const both = loads(swift, carbon);
  expect(Math.max(loads(carbon), loads(swift))).toBeLessThan(both);
});

test('a folder with only Swift files names the option', () => {
  file('app/Sources/c.swift', SWIFT);
  expect(cli(['check', 'app'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('for its .swift files, pass --language swift'),
  });
});

test('outline refuses a Swift file, and goes on to the next', () => {
  expect(cli(['outline', swift, carbon])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining(' b 1:1'),
    stderr: expect.stringContaining(`${swift}: There is no outline for Swift`),
  });
});

test('a query must suit each grammar of the run', () => {
  expect(json(['query', '(block_string_literal) @s', swift, carbon])).toHaveLength(2);
  expect(json(['query', '(braces) @b', swift])).toHaveLength(1);
  expect(cli(['query', '(braces) @b', swift, carbon])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('in the grammar for .carbon files'),
  });
});

test('parse and highlight read Swift', () => {
  expect(cli(['parse', swift])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('braces'),
  });
  expect(cli(['highlight', '--html', swift]).stdout).toMatch(
    /<title>Swift source[^]*<span class="comment">\/\*/,
  );
});

test('strings fails on a comment that hides the rest of the file', () => {
  const { status, stdout } = cli(['strings', '--language', 'swift', '-'], 'f("a") /* f("b")');
  expect([status, stdout]).toEqual([1, expect.stringContaining('unterminated-comment')]);
});

test('fix shows a diff, and then rewrites the file with its line ends', () => {
  const name = file('broken.swift', 'print(r"\\d")\r\nprint("a)\r\n');
  expect(cli(['fix', '--unsafe', '--diff', name]).stdout).toContain('+print("a")\r\n');
  expect(cli(['fix', '--unsafe', name]).status).toBe(0);
  expect(readFileSync(join(folder, name), 'utf8')).toBe('print(#"\\d"#)\r\nprint("a")\r\n');
});
