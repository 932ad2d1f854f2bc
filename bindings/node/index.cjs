// @ts-check
// CommonJS, so that both `require` and `import` load it.

exports.name = 'carbon';
exports.language = require('./addon.cjs').language;
exports.nodeTypeInfo = require('../../src/node-types.json');
