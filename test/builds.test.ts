import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { inProject, readProjectFile, run } from '../scripts/project.js';
import { parser } from './support/parsers.js';

const PARSE = `const parser = new Parser();
  parser.setLanguage(Carbon);
  const type = parser.parse('fn F();').rootNode.firstChild.type;`;
const REQUIRE = `const Parser = require('tree-sitter');
  const Carbon = require(${JSON.stringify(inProject())});`;

test.each([
  ['commonjs', `const Parser = require('tree-sitter'), Carbon = require('tree-sitter-carbon');`],
  ['module', `import Parser from 'tree-sitter'; import Carbon from 'tree-sitter-carbon';`],
])('the Language export loads as %s', (type, imports) => {
  const script = `${imports} ${PARSE} console.log(Carbon.name, type);`;
  expect(run(process.execPath, [`--input-type=${type}`, '-e', script])).toBe(
    'carbon function_declaration\n',
  );
});

test('four worker threads parse beside the main one', async () => {
  const script = `${REQUIRE} ${PARSE} require('node:worker_threads').parentPort.postMessage(type);`;
  const answers = [1, 2, 3, 4].map(() =>
    once(new Worker(script, { eval: true, execArgv: [] }), 'message'),
  );
  expect((await Promise.all(answers)).flat()).toEqual(Array(4).fill('function_declaration'));
});

test('a file of 1 MB parses', () => {
  const { rootNode } = parser.parse('fn Function(x: i32);\n'.repeat(50_000));
  expect([rootNode.hasError, rootNode.namedChildCount]).toEqual([false, 50_000]);
});

test('the parser has at most 2,000 states', () => {
  expect(Number(/STATE_COUNT (\d+)/.exec(readProjectFile('src/parser.c'))[1])).toBeLessThanOrEqual(
    2000,
  );
});

const wasm = readFileSync(inProject('tree-sitter-carbon.wasm'));

test('the WASM module takes at most 420,000 bytes', () => {
  expect(wasm.length).toBeLessThanOrEqual(420_000);
});

test('the WASM module imports only functions that every host provides', () => {
  const module = new WebAssembly.Module(wasm);
  const functions = WebAssembly.Module.imports(module).filter(({ kind }) => kind === 'function');
  const provided = /^(calloc|free|memcpy|memmove|memset|memcmp|strcmp|strlen)$/;
  expect(functions.map(({ name }) => name).filter((name) => !provided.test(name))).toEqual([]);
  expect(WebAssembly.Module.customSections(module, 'dylink.0')).toHaveLength(1);
});
