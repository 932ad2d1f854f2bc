// `tree-sitter-carbon/syntax` in Node.

import type Parser from 'tree-sitter';
import host from '../../bindings/node/host.cjs';
import { carbonOn, requireKnownRuntime, type Carbon, type LoadOptions } from './carbon.js';
import type { Runtime } from './tree/runtime.js';
import { nativeRuntime } from './tree/runtimes/native.js';
import { loadWasm, type Library } from './tree/runtimes/wasm.js';

export * from './api.js';

const UNBUNDLE = 'mark tree-sitter-carbon as external in the bundler';

function loadNative(): Runtime {
  if (host.isBundled) {
    throw new Error(
      'A bundle has only the WASM runtime. Pass load() `wasm` and `runtimeWasm` in place of ' +
        `\`runtime\`, or ${UNBUNDLE}.`,
    );
  }
  const language = host.requireUnbundled('./bindings/node/index.cjs') as Parser.Language;
  return nativeRuntime(host.requireUnbundled('tree-sitter') as typeof Parser, language);
}

function requireBothFiles({ wasm, runtimeWasm }: LoadOptions): void {
  const missing = [];
  if (!wasm) missing.push('tree-sitter-carbon.wasm as `wasm`');
  if (!runtimeWasm) missing.push('web-tree-sitter.wasm as `runtimeWasm`');
  if (missing.length === 0) return;
  throw new Error(
    `A bundle cannot find its .wasm files. Pass load() the path of ${missing.join(' and of ')}, ` +
      `or ${UNBUNDLE}.`,
  );
}

export async function load(options: LoadOptions = {}): Promise<Carbon> {
  requireKnownRuntime(options.runtime);
  if (options.runtime === 'native') return carbonOn(loadNative());
  if (host.isBundled) requireBothFiles(options);
  const wasm = options.wasm ?? host.inPackage('tree-sitter-carbon.wasm');
  const library = (await host.loadWebTreeSitter()) as Library;
  return carbonOn(await loadWasm(library, wasm, options.runtimeWasm));
}
