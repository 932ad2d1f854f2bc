// The server's requests for the VS Code extension. editors/vscode/test has them in the real editor.

import { afterAll, beforeAll, expect, test } from 'vitest';
import { INDENT, MARGINS } from '../bindings/typescript/server/typing-protocol.js';
import { applyWorkspaceEdit, between, positionOf, Server, URI } from './support/lsp.js';

let server;
let version = 0;

beforeAll(async () => {
  server = await new Server().initialize();
});
afterAll(() => server.stop());

function open(text) {
  version++;
  return server.open(text);
}

/** `«…»` marks each insertion, and a `‹…›` after it what was typed since. */
async function indented(kind, marked, options) {
  const bare = (text) => text.replace(/[«»‹›]/g, '');
  const text = bare(marked);
  const at = (index) => positionOf(text, bare(marked.slice(0, index)).length);
  const insertions = [...marked.matchAll(/(«[^»]*»)(‹[^›]*›)?/dg)].map(({ indices }) => {
    const [, range, typedSince] = indices.map(
      (ends) => ends && { start: at(ends[0]), end: at(ends[1]) },
    );
    return { kind, range, typedSince };
  });
  await open(text);
  const params = { textDocument: { uri: URI, version }, insertions, unit: '  ', ...options };
  return applyWorkspaceEdit(text, { changes: { [URI]: await server.request(INDENT, params) } });
}

test.each([
  ['a =\n«»', {}, 'a =\n    '],
  ['fn F() {\r\n«  »\r\n}', { unit: '\t' }, 'fn F() {\r\n\t\r\n}'],
  ['a =\r\n    \r\n«    »', { trimsBlankLines: true }, 'a =\r\n\r\n    '],
  ['a =\n    \n«    »', { trimsBlankLines: false }, 'a =\n    \n    '],
  // The second line is judged by where the first goes, and a line as if it were still empty.
  ['a =\n«»F(b,\n«»c);', {}, 'a =\n    F(b,\n      c);'],
  ["F('''\n      a\n«      »‹b›\n  ''');", {}, "F('''\n      a\n  b\n  ''');"],
])('the new lines of %j are indented', async (marked, options, expected) => {
  expect(await indented('line', marked, options)).toBe(expected);
});

test('pastes that break their block are judged without themselves', async () => {
  expect(
    await indented('paste', "F('''\r\n  «😀\r\n}»\r\n  ''');\r\nG('''\r\n\t«a\r\nb»\r\n\t''');"),
  ).toBe("F('''\r\n  😀\r\n  }\r\n  ''');\r\nG('''\r\n\ta\r\n\tb\r\n\t''');");
});

test("the server's own text stays as it was", async () => {
  await indented('line', "a =\n«»‹b›;\nF('''\n  c\n  ''');");
  const range = between(0, 0, 9, 0);
  expect(await server.request(MARGINS, { textDocument: { uri: URI }, range })).toEqual([
    between(3, 0, 3, 2),
    between(4, 0, 4, 2),
  ]);
});

test('only the margins in the range are sent', async () => {
  await open("F('''\n  a\n  b\n  ''');");
  const params = { textDocument: { uri: URI }, range: between(2, 0, 2, 3) };
  expect(await server.request(MARGINS, params)).toEqual([between(2, 0, 2, 2)]);
});

test.each([
  ['line', { unit: 'x' }, '`unit` must be'],
  ['word', {}, '`insertions.kind` must be'],
  ['line', { textDocument: { uri: URI, version: 0 } }, 'The server has version'],
])('a request of the kind %s with %j is refused', async (kind, options, message) => {
  await expect(indented(kind, 'a =\n«»', options)).rejects.toThrow(message);
});
