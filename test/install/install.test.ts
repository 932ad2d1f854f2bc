// Installs the package outside the checkout, in each way that a user might.

import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, createServer, preview } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { inProject, run } from '../../scripts/project.js';
import { launchChromium } from '../support/browser.js';
import { copyProjectTo, scratchFolder } from '../support/scratch.js';

const scratch = scratchFolder();
const repository = join(scratch, 'repository');
const tarball = join(scratch, 'package.tgz');
let packed;

// `npm run` passes this project's settings on in the environment, and a user has none of them.
const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_/.test(name)),
);
const NO_COMPILER = { CC: 'false', CXX: 'false' };

beforeAll(() => {
  [packed] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', scratch]));
  cpSync(join(scratch, packed.filename), tarball);
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], {
      cwd: repository,
    });
  copyProjectTo(repository);
  git('init');
  git('add', '.');
  git('commit', '-m', 'Test');
});

test('the tarball holds only what users need', () => {
  const needed =
    /^(package\.json|README\.md|LICENSE|binding\.gyp|grammar\.js|tree-sitter\.json|tree-sitter-carbon\.wasm|scripts\/(addon|install)\.mjs|(dist|src|queries|bindings\/node)\/.*)$/;
  expect(packed.files.map(({ path }) => path).filter((path) => !needed.test(path))).toEqual([]);
});

test('publint and are-the-types-wrong find nothing', () => {
  expect(run('npx', ['publint', 'run', '--strict', tarball])).toContain('All good');
  expect(run('npx', ['attw', tarball])).toContain('No problems found');
});

async function textOfPage(server) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    return await page.locator('body:has-text("wasm")').innerText({ timeout: 60_000 });
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

describe.each([
  ['from the tarball, beside tree-sitter', [tarball, 'tree-sitter'], {}, 'native'],
  ['from a Git URL', [`git+file://${repository}`], {}, 'wasm'],
  ['with install scripts off', [tarball, 'tree-sitter', '--ignore-scripts'], {}, 'wasm'],
  ['with no C compiler', [tarball], NO_COMPILER, 'wasm'],
])('installed %s', (name, args, variables, runtime) => {
  const root = join(scratch, name.replace(/\W+/g, '-'));
  const inRoot = (command, ...rest) =>
    run(command, rest, { cwd: root, env: { ...userEnvironment, ...variables } });

  beforeAll(() => {
    cpSync(inProject('test/install/consumer'), root, { recursive: true });
    writeFileSync(join(root, 'package.json'), '{ "private": true }');
    inRoot('npm', 'install', ...args);
  });

  test('it has the addon if it could be compiled', () => {
    const addon = join(
      root,
      'node_modules/tree-sitter-carbon/build/Release/tree_sitter_carbon_binding.node',
    );
    expect(existsSync(addon)).toBe(name.startsWith('from'));
  });

  test('the command line runs', () => {
    expect(
      inRoot('npx', '--no', 'carbon-syntax', 'outline', inProject('examples/tour.carbon')),
    ).toContain('destructor Vessel.destroy');
  });

  test('an ES module and a CommonJS file run', () => {
    expect(inRoot('node', 'module.mjs')).toBe(`${runtime} a\\b true\n`);
    expect(inRoot('node', 'common.cjs')).toBe(`${runtime} F #"""#\n`);
    if (runtime === 'native')
      expect(inRoot('node', 'language.cjs')).toBe('carbon function_declaration\n');
  });

  test('a strict TypeScript file compiles', () => {
    const options = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022'];
    expect(
      inRoot('node', inProject('node_modules/typescript/bin/tsc'), ...options, 'strict.mts'),
    ).toBe('');
  });

  test('a Vite build runs under a sub-path, and so does the development server', async () => {
    const address = { host: '127.0.0.1', port: 0 };
    const config = {
      root,
      base: '/sub/path/',
      logLevel: 'silent',
      server: address,
      preview: address,
    };
    await build(config);
    expect(await textOfPage(await preview(config))).toBe('wasm function_declaration');
    expect(await textOfPage(await (await createServer(config)).listen())).toBe(
      'wasm function_declaration',
    );
  });
});
