import { expect, test } from 'vitest';
import { readProjectFile } from '../scripts/project.js';
import { native } from './support/parsers.js';

const matchesOf = (name, source) =>
  native.parse(source).query(readProjectFile(`queries/${name}.scm`));
const textOf = ({ captures }, name) => captures.find((capture) => capture.name === name)?.node.text;

test.each([
  ["F('''sql\n  x\n  ''');", ['sql']],
  ["F(#'''c++\n  x\n  '''#);", ['cpp']],
  ["inline Cpp '''\n  x\n  ''';", ['cpp']],
  ['import Cpp inline "x";', ['cpp']],
  ["import Cpp inline '''c\n  x\n  ''';", ['c']],
  ["F('''\n  x\n  '''); import Cpp library \"x\";", []],
])('%j injects %j', (source, languages) => {
  const matches = matchesOf('injections', source);
  expect(
    matches.map(
      (match) => match.properties['injection.language'] ?? textOf(match, 'injection.language'),
    ),
  ).toEqual(languages);
  expect(matches.map((match) => textOf(match, 'injection.content').trim())).toEqual(
    languages.map(() => 'x'),
  );
});

test('locals tell definitions and references from members', () => {
  const matches = matchesOf('locals', 'fn F(a: T) { let b: U = a.c; }');
  const all = (name) => matches.flatMap((match) => textOf(match, name) ?? []);
  expect([all('local.definition'), all('local.reference')]).toEqual([
    ['a', 'b'],
    ['T', 'U', 'a'],
  ]);
  expect(all('local.scope')).toHaveLength(2);
});
