import Parser from 'tree-sitter';
import Carbon from '../bindings/node/index.cjs';
import { casesFolderArgument, readCases } from './cases.js';
const p = new Parser();
p.setLanguage(Carbon);
let bad = 0,
  inv = 0;
for (const c of readCases(casesFolderArgument())) {
  const e = p.parse(c.source).rootNode.hasError;
  if (c.label === 'valid' && e) {
    if (bad++ < 5) console.log(c.id);
  }
  if (c.label === 'invalid' && e) inv++;
}
console.log('valid failing', bad, 'invalid caught', inv);
