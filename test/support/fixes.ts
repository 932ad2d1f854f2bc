import type { FixOptions } from '../../bindings/typescript/node.js';
import { wasm } from './parsers.js';

/** The text after `document.fix`. */
export function fixed(source: string, options?: FixOptions): string {
  const document = wasm.parse(source);
  document.fix(options);
  const { text } = document;
  document.free();
  return text;
}
