// Usage: tree-sitter.ts ARGUMENT... Runs the pinned tree-sitter program.

import { spawnSync } from 'node:child_process';
import { treeSitterBinary } from './tree-sitter-binary.js';

const { status } = spawnSync(treeSitterBinary(), process.argv.slice(2), { stdio: 'inherit' });
process.exitCode = status ?? 1;
