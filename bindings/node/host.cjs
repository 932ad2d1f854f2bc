// @ts-check
// What the typed layer needs from Node's module system. It is compiled to both module formats, and
// users bundle it into either, so this is written by hand. A bundle in the ES format has no
// `__filename` and cannot `require` Node's own modules, so each `require` waits in a function.

const isCommonJs = typeof __filename === 'string';

// In a bundle, `__filename` is that of the bundle, and leads to none of the package's files.
exports.isBundled = !isCommonJs || !/[\\/]bindings[\\/]node[\\/]host\.cjs$/.test(__filename);

/** @param {string} path */
exports.inPackage = (path) => require('node:path').join(__dirname, '../..', path);

// Bundlers do not see this `require`, and so leave the addon alone.
/** @param {string} name */
exports.requireUnbundled = (name) =>
  require('node:module').createRequire(exports.inPackage('package.json'))(name);

// Each build of web-tree-sitter loads only in its own format.
exports.loadWebTreeSitter = async () =>
  isCommonJs ? require('web-tree-sitter') : import('web-tree-sitter');
