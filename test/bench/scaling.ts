// Usage: scaling.ts [carbon] [swift]. Ten times the input may cost at most about twelve times the
// instructions, and the memory.

import { Driver, type Language } from './driver.js';
import { CARBON_INPUTS, SKIPPED_RUNS, SWIFT_INPUTS, type Input } from './scaling-inputs.js';
import { report, times } from './timing.js';
import { chosenLanguages } from '../support/chosen-languages.js';

const MOST = 12.5;

function measureGrowth(driver: Driver, language: Language, [name, count, make]: Input): void {
  const [small, large] = [make(count), make(10 * count)];
  const work = driver.instructions(language, large) / driver.instructions(language, small);
  const memory = driver.parse(language, large).peakBytes / driver.parse(language, small).peakBytes;
  const isMet = work <= MOST && memory <= MOST;
  report(name, `${times(work)}, memory ${times(memory)}`, `at most ${MOST}×`, isMet);
  if (!isMet) process.exitCode = 1;
}

const languages = chosenLanguages(process.argv.slice(2));
const current = new Driver('current');

if (languages.includes('carbon')) {
  console.log('Carbon, on the current runtime');
  for (const input of [...CARBON_INPUTS, ...SKIPPED_RUNS]) measureGrowth(current, 'carbon', input);

  console.log('\nCarbon, on the 0.25 runtime');
  const older = new Driver('0.25');
  for (const input of SKIPPED_RUNS) measureGrowth(older, 'carbon', input);
}

if (languages.includes('swift')) {
  console.log('\nSwift, on the current runtime');
  for (const input of SWIFT_INPUTS) measureGrowth(current, 'swift', input);
}
