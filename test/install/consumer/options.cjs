const { load } = require('tree-sitter-carbon/syntax');

load(JSON.parse(process.argv[2])).then(
  (carbon) => console.log(carbon.runtime, carbon.parse('fn F();').outline()[0].name),
  (error) => console.log(error.message),
);
