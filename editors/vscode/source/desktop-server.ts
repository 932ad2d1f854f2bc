import { join } from 'node:path';
import { serveStandardStreams } from '../../../bindings/typescript/cli/stdio.js';
import { load } from '../../../bindings/typescript/node.js';
import { FILES } from './names.js';

const wasm = join(__dirname, FILES.wasm);
const runtimeWasm = join(__dirname, FILES.runtimeWasm);

void serveStandardStreams(() => load({ wasm, runtimeWasm }));
