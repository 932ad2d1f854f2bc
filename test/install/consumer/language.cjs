const Parser = require('tree-sitter');

import('tree-sitter-carbon').then(({ default: imported }) => {
  const parser = new Parser();
  parser.setLanguage(require('tree-sitter-carbon'));
  console.log(imported.name, parser.parse('fn F();').rootNode.firstChild.type);
});
