// `tree-sitter-carbon/syntax` in browsers.

import { Language, Parser, Query } from 'web-tree-sitter';
import { carbonOn, requireKnownRuntime, type Carbon, type LoadOptions } from './carbon.js';
import { languageOf } from './tree/language.js';
import { loadWasm } from './tree/runtimes/wasm.js';

export * from './api.js';

export async function load(options: LoadOptions = {}): Promise<Carbon> {
  requireKnownRuntime(options.runtime);
  if (options.runtime === 'native') throw new Error('Browsers have only the WASM runtime');
  const language = languageOf(options);
  // Bundlers know this form, and copy the files to their output. Only the one in use is fetched.
  const wasm =
    options.wasm ??
    (language === 'swift'
      ? new URL('../../tree-sitter-swift-strings.wasm', import.meta.url)
      : new URL('../../tree-sitter-carbon.wasm', import.meta.url));
  return carbonOn(await loadWasm({ Language, Parser, Query }, language, wasm, options.runtimeWasm));
}
