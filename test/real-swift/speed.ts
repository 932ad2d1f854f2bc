// Our grammar against tree-sitter-swift, on the same files and the same runtime.

import { createRequire } from 'node:module';
import Parser from 'tree-sitter';
import { race, report, times } from '../bench/timing.js';
import { peer } from './peer.js';

const LEAST = 3;
const ROUNDS = 5;

export async function compareSpeed(texts: string[]): Promise<void> {
  const ours = new Parser();
  ours.setLanguage(
    createRequire(import.meta.url)('../../bindings/node/swift.cjs') as Parser.Language,
  );
  // Its recovery from errors is slow, and would flatter us.
  const parsed = texts.filter((text) => !peer.parse(text).rootNode.hasError);
  for (const [label, files] of [
    [`all ${texts.length} files`, texts],
    [`the ${parsed.length} that it parses with no error`, parsed],
  ] as const) {
    const parseAll = (parser: Parser) => (): void => files.forEach((text) => parser.parse(text));
    const best = await race({ ours: parseAll(ours), theirs: parseAll(peer) }, ROUNDS);
    const speed = best.theirs / best.ours;
    const figure = `${times(speed, 1)}, ${best.ours.toFixed(0)} to ${best.theirs.toFixed(0)} ms`;
    report(`speed on ${label}`, figure, `at least ${LEAST}×`, speed >= LEAST);
  }
}
