import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../scripts/project.js';
import { scratchFolder } from './support/scratch.js';

const folder = scratchFolder();

test('the doc extractor lists the comments above declarations', () => {
  const file = join(folder, 'boat.carbon');
  const source = `// A boat.
class Boat {
  var mast: bool; // Not about Sail.
  // Sets off.
  // It may take a while.
  fn Sail(self);
}
`;
  writeFileSync(file, source);
  expect(run(process.execPath, ['examples/extract-docs.js', file])).toBe(
    'class Boat, line 2\n  A boat.\nfunction Boat.Sail, line 6\n  Sets off.\n  It may take a while.\n',
  );
});
