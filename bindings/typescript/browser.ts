// `tree-sitter-carbon/syntax` in browsers.

import { Language, Parser, Query } from 'web-tree-sitter';
import { carbonOn, requireKnownRuntime, type Carbon, type LoadOptions } from './carbon.js';
import { loadWasm } from './tree/runtimes/wasm.js';

export * from './api.js';

export async function load(options: LoadOptions = {}): Promise<Carbon> {
  requireKnownRuntime(options.runtime);
  if (options.runtime === 'native') throw new Error('Browsers have only the WASM runtime');
  // Bundlers know this form, and copy the file to their output.
  const wasm = options.wasm ?? new URL('../../tree-sitter-carbon.wasm', import.meta.url);
  return carbonOn(await loadWasm({ Language, Parser, Query }, wasm, options.runtimeWasm));
}
