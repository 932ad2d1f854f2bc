import { existsSync } from 'node:fs';
import { load } from 'tree-sitter-carbon/syntax';

const carbon = await load();
const paths = ['tree-sitter-carbon.wasm', 'queries/highlights.scm', 'node-types.json'];
const hasFiles = paths.every((path) =>
  existsSync(new URL(import.meta.resolve(`tree-sitter-carbon/${path}`))),
);
console.log(carbon.runtime, carbon.parse('F(#"a\\b"#);').strings()[0].value.text, hasFiles);
