// The names that the manifest, the bundles and the code must agree on.

import { SECTION } from '../../../bindings/typescript/server/settings.js';

export { SECTION };
export const LANGUAGE = 'carbon';
export const DISPLAY_NAME = 'Carbon Syntax';
export const MARGIN_COLOUR = `${SECTION}.marginBackground`;

/** All lie at the top of the packed extension. */
export const FILES = {
  desktop: 'desktop.js',
  desktopServer: 'desktop-server.js',
  web: 'web.js',
  webServer: 'web-server.js',
  wasm: 'tree-sitter-carbon.wasm',
  runtimeWasm: 'web-tree-sitter.wasm',
} as const;
