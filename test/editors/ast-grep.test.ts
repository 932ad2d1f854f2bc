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
