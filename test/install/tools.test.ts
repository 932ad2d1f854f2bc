// Uses the tarball through esbuild, webpack and pnpm.

import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { preview } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { inProject } from '../../scripts/project.js';
import { scratchFolder } from '../support/scratch.js';
import { createConsumer, pack, runnerIn, textOfPage, WORKING_PAGE } from './user.js';

const scratch = scratchFolder();
const tarball = join(scratch, 'package.tgz');
const tools = join(scratch, 'tools');
const root = join(scratch, 'consumer');
/** No node_modules is in this folder or above it. */
const shipped = join(scratch, 'shipped');

const FILES = { wasm: 'tree-sitter-carbon.wasm', runtimeWasm: 'web-tree-sitter.wasm' };

beforeAll(() => {
  pack(tarball);
  cpSync(inProject('test/install/tools'), tools, { recursive: true });
  runnerIn(tools)('npm', 'ci', '--include=dev', '--ignore-scripts');
  createConsumer(root);
  runnerIn(root)('npm', 'install', tarball, '--ignore-scripts');
  for (const file of Object.values(FILES))
    cpSync(join(root, 'node_modules', basename(file, '.wasm'), file), join(shipped, file));
});

const tool = (name: string): string => join(tools, 'node_modules/.bin', name);

/** Fails on a warning, too. */
function esbuild(entry: string, output: string, ...flags: string[]): void {
  const args = [entry, '--bundle', '--platform=node', ...flags, '--log-level=warning'];
  const result = spawnSync(tool('esbuild'), [...args, `--outfile=${output}`], {
    cwd: root,
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ status: 0, stderr: '' });
}

/** Fails on a warning, too. */
async function webpack(entry: string, path: string, settings: object): Promise<void> {
  const stats = await promisify(createRequire(join(tools, 'package.json'))('webpack'))({
    mode: 'production',
    context: root,
    entry: `./${entry}`,
    output: { path },
    ...settings,
  });
  expect(stats.toString('errors-warnings')).toBe('webpack compiled successfully');
}

function testNodeBundle(bundle: string): void {
  const load = (options: object): string =>
    runnerIn(shipped)('node', bundle, JSON.stringify(options));

  test('it runs with no node_modules, given the two paths', () => {
    expect(load(FILES)).toBe('wasm F\n');
  });

  test('it names each path that it lacks', () => {
    expect(load({})).toMatch(/path of tree-sitter-carbon.wasm as `wasm` and .* as `runtimeWasm`,/);
    expect(load({ wasm: FILES.wasm })).toContain('path of web-tree-sitter.wasm as `runtimeWasm`,');
    expect(load({ runtimeWasm: FILES.runtimeWasm })).toContain('.wasm as `wasm`,');
  });

  test('it refuses the native runtime, and says what to do', () => {
    expect(load({ runtime: 'native' })).toMatch(/^A bundle has only the WASM runtime.* external/);
  });
}

describe.each([
  ['options.mjs', 'esm', 'mjs'],
  ['options.mjs', 'cjs', 'cjs'],
  ['options.cjs', 'esm', 'mjs'],
  ['options.cjs', 'cjs', 'cjs'],
])('%s bundled for Node by esbuild as %s', (entry, format, extension) => {
  const bundle = join(shipped, 'esbuild', `${entry}.${extension}`);
  beforeAll(() => esbuild(entry, bundle, `--format=${format}`));
  testNodeBundle(bundle);
});

test('a bundle that leaves the package external needs no paths', () => {
  esbuild('options.mjs', 'external.cjs', '--format=cjs', '--external:tree-sitter-carbon');
  expect(runnerIn(root)('node', 'external.cjs', '{}')).toBe('wasm F\n');
});

describe('options.mjs bundled for Node by webpack', () => {
  const folder = join(shipped, 'webpack');
  beforeAll(() => webpack('options.mjs', folder, { target: 'node' }));
  testNodeBundle(join(folder, 'main.js'));
});

test('a page and its worker run under a sub-path, built by webpack', async () => {
  const outDir = join(shipped, 'site');
  // The grammar alone is over the size at which webpack gives a hint.
  await webpack('page.mjs', outDir, { performance: false });
  writeFileSync(join(outDir, 'index.html'), '<!doctype html><script defer src="main.js"></script>');
  const server = await preview({
    root: shipped,
    base: '/sub/path/',
    build: { outDir },
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0 },
  });
  expect(await textOfPage(server)).toBe(WORKING_PAGE);
});

test('under pnpm, only the addon waits for the approval of the build', () => {
  const folder = join(scratch, 'pnpm');
  const inFolder = runnerIn(folder, { PNPM_CONFIG_STORE_DIR: join(scratch, 'store') });
  const addon = 'node_modules/tree-sitter-carbon/build/Release/tree_sitter_carbon_binding.node';
  createConsumer(folder);

  expect(() => inFolder(tool('pnpm'), 'add', tarball)).toThrow('ERR_PNPM_IGNORED_BUILDS');
  expect(existsSync(join(folder, addon))).toBe(false);
  expect(inFolder('node', 'module.mjs')).toBe('wasm a\\b true\n');
  expect(inFolder('node', 'common.cjs')).toBe('wasm F #"""#\n');
  expect(
    inFolder('node_modules/.bin/carbon-syntax', 'outline', inProject('examples/tour.carbon')),
  ).toContain('destructor Vessel.destroy');

  inFolder(tool('pnpm'), 'approve-builds', '--all');
  expect(inFolder('node', '-p', 'require("tree-sitter-carbon").name')).toBe('carbon\n');
});
