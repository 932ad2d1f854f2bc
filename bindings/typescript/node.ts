// `tree-sitter-carbon/syntax` in Node.

import type Parser from 'tree-sitter';
import host from '../../bindings/node/host.cjs';
import { carbonOn, requireKnownRuntime, type Carbon, type LoadOptions } from './carbon.js';
import { languageOf, WASM_FILES, type Language } from './tree/language.js';
import type { Runtime } from './tree/runtime.js';
import { nativeRuntime } from './tree/runtimes/native.js';
import { loadWasm, type Library } from './tree/runtimes/wasm.js';

export * from './api.js';

const UNBUNDLE = 'mark tree-sitter-carbon as external in the bundler';
const NATIVE_GRAMMARS = { carbon: './bindings/node/index.cjs', swift: './bindings/node/swift.cjs' };

function loadNative(language: Language): Runtime {
  if (host.isBundled) {
    throw new Error(
      'A bundle has only the WASM runtime. Pass load() `wasm` and `runtimeWasm` in place of ' +
        `\`runtime\`, or ${UNBUNDLE}.`,
    );
  }
  const grammar = host.requireUnbundled(NATIVE_GRAMMARS[language]) as Parser.Language;
  return nativeRuntime(host.requireUnbundled('tree-sitter') as typeof Parser, grammar, language);
}

function requireBothFiles({ wasm, runtimeWasm }: LoadOptions, language: Language): void {
  const missing = [];
  if (!wasm) missing.push(`${WASM_FILES[language]} as \`wasm\``);
  if (!runtimeWasm) missing.push('web-tree-sitter.wasm as `runtimeWasm`');
  if (missing.length === 0) return;
  throw new Error(
    `A bundle cannot find its .wasm files. Pass load() the path of ${missing.join(' and of ')}, ` +
      `or ${UNBUNDLE}.`,
  );
}

export async function load(options: LoadOptions = {}): Promise<Carbon> {
  requireKnownRuntime(options.runtime);
  const language = languageOf(options);
  if (options.runtime === 'native') return carbonOn(loadNative(language));
  if (host.isBundled) requireBothFiles(options, language);
  const wasm = options.wasm ?? host.inPackage(WASM_FILES[language]);
  const library = (await host.loadWebTreeSitter()) as Library;
  return carbonOn(await loadWasm(library, language, wasm, options.runtimeWasm));
}
