// @ts-check
// The grammar for Swift's string literals, as the typed layer hands it to the `tree-sitter` package.

exports.name = 'swift_strings';
exports.language = require('./addon.cjs').swift;
exports.nodeTypeInfo = require('../../swift/src/node-types.json');
