// Ten times the input may cost at most about twelve times the instructions, and the memory.

import { buildDriver, instructions, peakBytes } from './driver.js';
import { generateProgram } from './program.js';
import { report, times } from './timing.js';

const MOST = 12.5;

/** Each input grows with its count, and is measured at that count and at ten times it. */
const INPUTS: [name: string, count: number, make: (count: number) => string][] = [
  ['ordinary code', 1000, (n) => generateProgram('carbon', n)],
  ['unclosed one-line literals', 200, (n) => 'var s: str = "abc\n'.repeat(n)],
  ['unclosed raw blocks', 1000, (n) => "var s: str = #'''\n  text\n".repeat(n)],
  ['unclosed raw blocks in functions', 500, (n) => "fn F() {\n  G(#'''\n    text\n}\n".repeat(n)],
  ['unclosed raw blocks alone', 2000, (n) => "#'''\n".repeat(n)],
  ['unclosed interpolations', 1000, (n) => `F(${'"\\('.repeat(n)}`],
  ['unclosed interpolations in a block', 1000, (n) => `F('''\n${'  \\(a\n'.repeat(n)}  ''');`],
  ['unclosed bodies', 500, (n) => 'fn F() {\n  G();\n'.repeat(n)],
  ['one huge block', 5000, (n) => `F('''\n${'  line\n'.repeat(n)}  ''');`],
  ['one huge unclosed block', 5000, (n) => `F('''\n${'  line\n'.repeat(n)}`],
  ['a body in column 0', 1000, (n) => `fn F() {\n${'G();\n'.repeat(n)}}`],
  ['comment lines', 2000, (n) => `fn F() {\n${'// line\n'.repeat(n)}}`],
  ['one line of many strings', 1000, (n) => `F(${'"a", '.repeat(n)});`],
  ['a run of #', 50_000, (n) => `F(${'#'.repeat(n)});`],
  ['a run of # around a literal', 6000, (n) => `F(${'#'.repeat(n)}"a"${'#'.repeat(n)});`],
  ['a run of quotes in a raw literal', 2000, (n) => `F(#"a${'"'.repeat(n)}#);`],
  ['deep nesting', 2000, (n) => `F(${'('.repeat(n)}x${')'.repeat(n)});`],
  ['deep nesting, unclosed', 2000, (n) => `F(${'('.repeat(n)}x;`],
  ['deep blocks', 1000, (n) => `fn F() ${'{ if (x) '.repeat(n)}{}${'}'.repeat(n)}`],
  ['deep patterns', 500, (n) => `let ${'('.repeat(n)}x: i32${')'.repeat(n)} = 0;`],
  ['deep calls in a pattern', 500, (n) => `let ${'F('.repeat(n)}1${')'.repeat(n)} = 0;`],
];

buildDriver();
for (const [name, count, make] of INPUTS) {
  const [small, large] = [make(count), make(10 * count)];
  const [work, memory] = [instructions, peakBytes].map(
    (measure) => measure('carbon', large) / measure('carbon', small),
  );
  const isMet = work <= MOST && memory <= MOST;
  report(name, `${times(work)}, memory ${times(memory)}`, `at most ${MOST}×`, isMet);
  if (!isMet) process.exitCode = 1;
}

const [carbon, go] = (['carbon', 'go'] as const).map((language) =>
  instructions(language, generateProgram(language, 5000)),
);
console.log(`\ntree-sitter-go takes ${times(go / carbon)} our instructions for the same program.`);
