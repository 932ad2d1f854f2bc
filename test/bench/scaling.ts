// Usage: scaling.ts [carbon] [swift]. Ten times the input may cost at most about twelve times the
// instructions, and the memory.

import { availableParallelism } from 'node:os';
import { Driver, type Language } from './driver.js';
import { CARBON_INPUTS, SKIPPED_RUNS, SWIFT_INPUTS, type Input } from './scaling-inputs.js';
import { report, times } from './timing.js';
import { chosenLanguages } from '../support/chosen-languages.js';

const MOST = 12.5;

async function measureGrowth(
  driver: Driver,
  language: Language,
  [name, count, make]: Input,
  file: string,
): Promise<void> {
  const [small, large] = [make(count), make(10 * count)];
  const work =
    (await driver.instructions(language, large, file)) /
    (await driver.instructions(language, small, file));
  const memory = driver.parse(language, large).peakBytes / driver.parse(language, small).peakBytes;
  const isMet = work <= MOST && memory <= MOST;
  report(name, `${times(work)}, memory ${times(memory)}`, `at most ${MOST}×`, isMet);
  if (!isMet) process.exitCode = 1;
}

/** On every core, as a count of instructions does not depend on the machine's load. */
async function measureAll(driver: Driver, language: Language, inputs: Input[]): Promise<void> {
  const waiting = inputs.values();
  const workers = Array.from({ length: availableParallelism() }, async (_, core) => {
    for (const input of waiting) await measureGrowth(driver, language, input, `core-${core}`);
  });
  await Promise.all(workers);
}

const languages = chosenLanguages(process.argv.slice(2));
const current = new Driver('current');

if (languages.includes('carbon')) {
  console.log('Carbon, on the current runtime');
  await measureAll(current, 'carbon', [...CARBON_INPUTS, ...SKIPPED_RUNS]);

  console.log('\nCarbon, on the 0.25 runtime');
  await measureAll(new Driver('0.25'), 'carbon', SKIPPED_RUNS);
}

if (languages.includes('swift')) {
  console.log('\nSwift, on the current runtime');
  await measureAll(current, 'swift', SWIFT_INPUTS);
}
