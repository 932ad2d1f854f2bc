// `tree-sitter-carbon/syntax` in Node.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import type Parser from 'tree-sitter';
import packageFolder from '../../bindings/node/package-folder.cjs';
import { carbonOn, requireKnownRuntime, type Carbon, type LoadOptions } from './carbon.js';
import type { Runtime } from './runtime.js';
import { nativeRuntime } from './runtimes/native.js';

export * from './api.js';

function loadNative(): Runtime {
  const require = createRequire(join(packageFolder, 'package.json'));
  const language = require('./bindings/node/index.cjs') as Parser.Language;
  return nativeRuntime(require('tree-sitter') as typeof Parser, language);
}

/** Takes the native addon if it and the `tree-sitter` package load, and otherwise WASM. */
export async function load(options: LoadOptions = {}): Promise<Carbon> {
  requireKnownRuntime(options.runtime);
  if (options.runtime !== 'wasm') {
    try {
      return carbonOn(loadNative());
    } catch (error) {
      if (options.runtime === 'native') throw error;
    }
  }
  const { loadWasm } = await import('./runtimes/wasm.js');
  const wasm = options.wasm ?? join(packageFolder, 'tree-sitter-carbon.wasm');
  return carbonOn(await loadWasm(wasm, options.runtimeWasm));
}
