import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../scripts/project.js';
import { scratchFolder } from '../support/scratch.js';
import { stepsUnder } from './setup.js';

const folder = scratchFolder();

function rewrite(source, pattern, replacement) {
  const file = join(folder, 'a.carbon');
  writeFileSync(file, source);
  const options = [
    '-c',
    'editors/ast-grep/sgconfig.yml',
    '--custom-languages',
    'allow',
    '-l',
    'carbon',
    '-U',
  ];
  run('npx', ['ast-grep', 'run', ...options, '-p', pattern, '-r', replacement, file]);
  return readFileSync(file, 'utf8');
}

test('the steps in the docs find a call', () => {
  expect(run('sh', ['-ec', stepsUnder('ast-grep')])).toContain('Core.Print(shout(pattern));');
});

test('it rewrites a destructor, and no other function', () => {
  const source =
    'class C {\n  fn destroy[addr self: Self*]() { Close(); }\n  fn Other[addr self: Self*]() { Close(); }\n}\n';
  expect(
    rewrite(
      source,
      'fn destroy[addr self: Self*]() { $$$BODY }',
      'fn destroy(ref self) { $$$BODY }',
    ),
  ).toBe(source.replace('destroy[addr self: Self*]()', 'destroy(ref self)'));
});

test("Carbon's $0 is no metavariable", () => {
  expect(rewrite('fn F { G($0, a); G($1, b); G(c, d); }', 'G($0, $X);', 'H($X, $0);')).toBe(
    'fn F { H(a, $0); G($1, b); G(c, d); }',
  );
});

const block = (text, hashes = '') => `${hashes}'''\n  ${text}\n  ahoy\n  '''${hashes}`;

test.each([
  ['plain', (word) => `"${word}"`],
  ['escaped', (word) => `"${word}\\n"`],
  ['raw', (word) => `#"\\n${word}\\#t"#`],
  ['block', (word) => block(word)],
  ['raw block', (word) => block(`${word}\\#n`, '#')],
  ['interpolated', (word) => `"${word} \\(side)"`],
  ['interpolating', (word) => `"to \\(F("${word}"))"`],
])('a literal matches only its own text: %s', (_, literal) => {
  const [port, starboard] = ['port', 'starboard'].map((word) => `Log(${literal(word)});`);
  const source = (first) => `fn F() {\n${first}\n${starboard}\n}\n`;
  expect(rewrite(source(port), port, 'Turn();')).toBe(source('Turn();'));
});

test('a metavariable carries a whole literal', () => {
  const literal = block('a \\(b)\\t');
  expect(rewrite(`fn F() {\nLog(${literal});\n}\n`, 'Log($X);', 'Say($X);')).toBe(
    `fn F() {\nSay(${literal});\n}\n`,
  );
});
