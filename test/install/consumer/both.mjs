import { createRequire } from 'node:module';
import { load } from 'tree-sitter-carbon/syntax';

const required = createRequire(import.meta.url)('tree-sitter-carbon/syntax');
// Had the second copy started a runtime of its own, it would have looked for this file.
const both = await Promise.all([load(), required.load({ runtimeWasm: 'absent.wasm' })]);
console.log(...both.map((carbon) => carbon.parse('fn F();').outline()[0].name));
