// Usage: run.ts [SECONDS]. Fuzzes the parser under ASan and UBSan. Findings land in build/fuzz/.

import { mkdirSync, writeFileSync } from 'node:fs';
import { inProject, run, runtimeArguments } from '../../scripts/project.js';
import { ALL_SOURCES } from '../support/corpus.js';

const seconds = Number(process.argv[2] ?? 1200);
if (!(seconds > 0)) throw new Error(`"${process.argv[2]}" is no number of seconds`);

const folder = inProject('build/fuzz');
mkdirSync(`${folder}/inputs`, { recursive: true });
ALL_SOURCES.forEach(({ source }, index) => {
  writeFileSync(`${folder}/inputs/seed-${index}`, `\0\x10\x01${source}`);
});

const WORDS = [
  "'''",
  '"""',
  '#"',
  '"#',
  "#'''",
  "'''#",
  '\\(',
  '\\#(',
  '\\u{',
  '/*',
  '*/',
  '\nfn ',
  '\n}',
  '\r\n',
];
const asHex = (word: string): string => Buffer.from(word).toString('hex').replace(/../g, '\\x$&');
writeFileSync(`${folder}/words`, WORDS.map((word) => `"${asHex(word)}"\n`).join(''));

// Only our own code guides the search. Tracing the runtime too makes it several times slower.
const flags = ['-O1', '-g', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
const [runtime, ...includes] = runtimeArguments();
run('clang', [...flags, ...includes, '-c', runtime, '-o', `${folder}/runtime.o`]);
const sources = ['test/fuzz/fuzz.c', 'src/parser.c', 'src/scanner.c', `${folder}/runtime.o`];
run('clang', [...flags, '-fsanitize=fuzzer', ...includes, ...sources, '-o', `${folder}/fuzz`]);

const limits = [`-max_total_time=${seconds}`, '-max_len=2048', '-timeout=10'];
const options = [...limits, '-dict=words', '-verbosity=0', '-print_final_stats=1'];
run(`${folder}/fuzz`, [...options, 'inputs'], { cwd: folder, stdio: 'inherit' });
