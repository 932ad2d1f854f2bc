import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import Carbon from '../bindings/node/index.cjs';
import { CODES } from '../bindings/typescript/node.js';
import { filesUnder, inProject, readProjectFile, ROOT, run } from '../scripts/project.js';

const PAGES = ['README.md', ...filesUnder('docs', '.md')];

const blocksOf = (language) =>
  PAGES.flatMap((page) =>
    [...readProjectFile(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)]
      .filter(([, name]) => language.test(name))
      .map(([, name, code], index) => ({ page, index, name, code })),
  );

// Each `console.log` is followed by a comment with what it prints.
test.each(blocksOf(/^[jt]s$/))(
  'sample $index of $page prints what it says',
  ({ page, name, code, index }) => {
    // With the language in the name, as tsx would take a `2.mts` of an earlier run for `2.mjs`.
    const path = `build/samples/${page}/${name}${index}.m${name}`;
    mkdirSync(inProject(dirname(path)), { recursive: true });
    writeFileSync(inProject(path), code);
    const promised = [...code.matchAll(/^console\.log.*; \/\/ (.*)$/gm)].map(
      ([, line]) => `${line}\n`,
    );
    expect(promised).not.toEqual([]);
    expect(run(process.execPath, ['--import', 'tsx', path])).toBe(promised.join(''));
  },
);

test.each(blocksOf(/^console$/))('command $index of $page prints what it says', ({ code }) => {
  const [, command, output] = /^\$ (.*)\n([^]*)/.exec(code);
  const script = command.replace('npx carbon-syntax', '"$0" dist/esm/cli/main.js');
  expect(
    spawnSync('sh', ['-c', script, process.execPath], { cwd: ROOT, encoding: 'utf8' }).stdout,
  ).toBe(output);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const prose = readProjectFile(page).replace(/^```[^]*?^```|`[^`\n]*`/gm, '');
  const targets = prose.match(/(?<=\]\()(?!https:)[^)#]+/g) ?? [];
  expect(targets.filter((target) => !existsSync(inProject(dirname(page), target)))).toEqual([]);
});

test('docs/diagnostics.md lists every code', () => {
  const listed = readProjectFile('docs/diagnostics.md').match(/(?<=^\| `)[\w-]+/gm);
  expect(listed.sort()).toEqual(Object.keys(CODES).sort());
});

test('docs/node-types.md lists every node type with its fields', () => {
  const page = readProjectFile('docs/node-types.md');
  for (const { type, fields = {} } of Carbon.nodeTypeInfo.filter(({ named }) => named)) {
    expect(page).toContain(`\`${type}\``);
    const cell = new RegExp(`^\\| \`${type}\` *\\|([^|]*)`, 'm').exec(page)?.[1] ?? '';
    expect(cell.match(/\w+/g) ?? [], type).toEqual(Object.keys(fields));
  }
});
