const { load, quote } = require('tree-sitter-carbon/syntax');

load().then((carbon) =>
  console.log(carbon.runtime, carbon.parse('fn F();').outline()[0].name, quote('"')),
);
