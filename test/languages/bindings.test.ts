// Builds each binding in a copy of the project, and runs its own tests and linters.

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject, readProjectFile, run, runtimeArguments } from '../../scripts/project.js';
import { copyProjectTo, scratchFolder } from '../support/scratch.js';

const scratch = scratchFolder();
const clone = copyProjectTo(join(scratch, 'clone'));
const inClone = (script) => run('sh', ['-ec', `exec 2>&1; ${script}`], { cwd: clone });

test('C, through make install and pkg-config', () => {
  const prefix = join(scratch, 'prefix');
  inClone(`make install PREFIX=${prefix} CFLAGS='-O1 -Wall -Wextra -Werror'`);
  inClone('cc -std=c99 -Wall -Wextra -Wpedantic -Werror -fsyntax-only src/scanner.c');
  const flags = inClone(
    `PKG_CONFIG_PATH=${prefix}/lib/pkgconfig pkg-config --cflags --libs tree-sitter-carbon`,
  );
  const program = join(scratch, 'test');
  const linking = [...flags.trim().split(' '), `-Wl,-rpath,${prefix}/lib`, '-o', program];
  run('cc', [inProject('bindings/c/test.c'), ...runtimeArguments(), ...linking]);
  expect(run(program, [])).toBe("block_string_literal #'''\n  '''\n  '''#");
  expect(inClone(`make -s uninstall PREFIX=${prefix}; find ${prefix} ! -type d`)).toBe('');
});

test('Rust', () => {
  expect(inClone('cargo test')).toContain('parses_a_raw_block_string ... ok');
  inClone('cargo fmt --check; cargo clippy --all-targets -- -D warnings');
});

test('Python', () => {
  inClone("python3 -m venv ../venv; ../venv/bin/pip install '.[core]' ruff mypy");
  expect(inClone('../venv/bin/python -m unittest discover -s bindings/python/tests')).toMatch(
    /Ran 2 tests[^]*OK/,
  );
  inClone(
    '../venv/bin/ruff check bindings/python; ../venv/bin/mypy --strict bindings/python/tree_sitter_carbon',
  );
});

test('Go', () => {
  expect(inClone('go test -v ./bindings/go')).toContain('--- PASS: TestParsesARawBlockString');
  expect(inClone('go vet ./bindings/go; gofmt -l bindings/go')).toBe('');
});

test.each(['tree-sitter.json', 'Cargo.toml', 'pyproject.toml', 'editors/emacs/carbon-ts-mode.el'])(
  '%s has the version of package.json',
  (path) => {
    const [, version] = /version"?(?::| =) "?([\d.]+)/i.exec(readProjectFile(path));
    expect(version).toBe(JSON.parse(readProjectFile('package.json')).version);
  },
);
