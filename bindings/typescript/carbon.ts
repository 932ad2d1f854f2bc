import { Document } from './document.js';
import type { TimeOptions } from './tree/deadline.js';
import type { Language } from './tree/language.js';
import type { Runtime, RuntimeName } from './tree/runtime.js';

export interface LoadOptions {
  /** The default is `carbon`. `swift` loads the grammar for the string literals of Swift files. */
  language?: Language;
  /** The default is `wasm`. `native` needs the addon and the `tree-sitter` package. */
  runtime?: RuntimeName;
  /** The language's .wasm, if it is not where the package keeps it. */
  wasm?: string | URL | Uint8Array;
  /** web-tree-sitter.wasm, if it is not where its package keeps it. */
  runtimeWasm?: string | URL;
}

export interface Carbon {
  /** The runtime that `load` took. */
  readonly runtime: RuntimeName;
  readonly language: Language;
  parse(text: string, options?: TimeOptions): Document;
}

export function carbonOn(runtime: Runtime): Carbon {
  return {
    runtime: runtime.name,
    language: runtime.language,
    parse: (text, options) => new Document(runtime, text, options),
  };
}

export function requireKnownRuntime(name: string | undefined): void {
  if (name === undefined || name === 'native' || name === 'wasm') return;
  throw new RangeError(`There is no runtime "${name}": use "native" or "wasm"`);
}
