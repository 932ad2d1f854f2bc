// Builds build/abi14/carbon.so, for editors that load no parser newer than ABI 14.

import { inProject, run } from './project.js';
import { treeSitterBinary } from './tree-sitter-binary.js';

const FOLDER = 'build/abi14';

run(treeSitterBinary(), ['generate', '--abi', '14', '--output', inProject(FOLDER)]);
run('cc', [
  '-shared',
  '-fPIC',
  '-O2',
  `${FOLDER}/parser.c`,
  'src/scanner.c',
  '-o',
  `${FOLDER}/carbon.so`,
]);
console.log(`Wrote ${FOLDER}/carbon.so`);
