// What can be checked of the editors' files without the editors.

import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { filesUnder, readProjectFile } from '../scripts/project.js';
import { wasm } from './support/parsers.js';

const tour = wasm.parse(readProjectFile('examples/tour.carbon'));
const capturesOf = (path) => tour.query(readProjectFile(path)).flatMap(({ captures }) => captures);
const ZED = 'editors/zed/languages/carbon';

test.each(filesUnder('editors', '.scm'))('%s compiles, and matches in the tour', (path) => {
  expect(capturesOf(path).length).toBeGreaterThan(0);
});

// From "Language Extensions" in Zed's documentation. A highlight falls back on its prefix.
test.each([
  [
    'highlights',
    /^(boolean|comment|embedded|function|keyword|label|number|operator|property|punctuation|string|type|variable|variant)(\.|$)/,
  ],
  ['injections', /^(injection\.(language|content)|_.*)$/],
  ['brackets', /^(open|close)$/],
  ['indents', /^(indent|end)$/],
  ['outline', /^(name|item|context|annotation)$/],
  ['overrides', /^(string|comment)(\.inclusive)?$/],
  ['textobjects', /^(function|class|comment)\.(inside|around)$/],
])("Zed's %s use only captures that Zed knows", (name, known) => {
  const names = readProjectFile(`${ZED}/${name}.scm`).match(/(?<=@)[\w.]+/g);
  expect(names.filter((capture) => !known.test(capture))).toEqual([]);
});

test("Zed's outline has the destructor", () => {
  const names = capturesOf(`${ZED}/outline.scm`).filter(({ name }) => name === 'name');
  expect(names.map(({ node }) => node.text)).toEqual(
    expect.arrayContaining(['Vessel', 'draught', 'destroy']),
  );
});

test("Zed's manifests have their required keys, and agree", () => {
  const [extension, config] = ['editors/zed/extension.toml', `${ZED}/config.toml`].map((path) =>
    parse(readProjectFile(path)),
  );
  const { version } = JSON.parse(readProjectFile('package.json'));
  expect(extension).toMatchObject({ id: 'carbon', name: config.name, version, schema_version: 1 });
  expect(Object.keys(extension.grammars[config.grammar])).toEqual(['repository', 'rev']);
  expect(config).toMatchObject({ path_suffixes: ['carbon'], line_comments: ['// '] });
});
