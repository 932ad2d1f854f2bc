// @ts-check
// What the typed layer needs from Node's module system. It is compiled to both module formats, and
// users bundle it into either, so this is written by hand, and runs nothing until it is called.

// A bundle in the ES format has neither `__dirname` nor a `require` for Node's own modules.
const isCommonJs = typeof __dirname === 'string';

/** @param {string} path */
exports.inPackage = (path) => {
  if (isCommonJs) return process.getBuiltinModule('node:path').join(__dirname, '../..', path);
  throw new Error(`A bundle cannot find ${path}: pass load() \`wasm\` and \`runtimeWasm\``);
};

// Bundlers do not see this `require`, and so leave the addon alone.
/** @param {string} name */
exports.requireUnbundled = (name) =>
  process.getBuiltinModule('node:module').createRequire(exports.inPackage('package.json'))(name);

// Each build of web-tree-sitter loads only in its own format.
exports.loadWebTreeSitter = async () =>
  isCommonJs ? require('web-tree-sitter') : import('web-tree-sitter');
