// `tree-sitter-carbon/syntax` in Node.

import type Parser from 'tree-sitter';
import host from '../../bindings/node/host.cjs';
import { carbonOn, requireKnownRuntime, type Carbon, type LoadOptions } from './carbon.js';
import type { Runtime } from './tree/runtime.js';
import { nativeRuntime } from './tree/runtimes/native.js';
import { loadWasm, type Library } from './tree/runtimes/wasm.js';

export * from './api.js';

function loadNative(): Runtime {
  const language = host.requireUnbundled('./bindings/node/index.cjs') as Parser.Language;
  return nativeRuntime(host.requireUnbundled('tree-sitter') as typeof Parser, language);
}

export async function load(options: LoadOptions = {}): Promise<Carbon> {
  requireKnownRuntime(options.runtime);
  if (options.runtime === 'native') return carbonOn(loadNative());
  const wasm = options.wasm ?? host.inPackage('tree-sitter-carbon.wasm');
  const library = (await host.loadWebTreeSitter()) as Library;
  return carbonOn(await loadWasm(library, wasm, options.runtimeWasm));
}
