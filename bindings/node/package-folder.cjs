// @ts-check
// The typed layer is compiled to both module formats, which share no way to ask for their own path.

module.exports = require('node:path').join(__dirname, '../..');
