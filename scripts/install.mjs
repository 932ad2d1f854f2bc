// @ts-check
// The install hook. It never fails the install, since the package also works through WASM.

import { fileURLToPath } from 'node:url';
import { compileAddon } from './addon.mjs';

try {
  compileAddon(fileURLToPath(new URL('..', import.meta.url)));
} catch (error) {
  console.warn(String(error));
  console.warn('tree-sitter-carbon has no native addon here; tree-sitter-carbon/syntax uses WASM.');
}
