import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, file, folder, json, MAIN } from './support/cli.js';

const COMMANDS = [
  ['parse'],
  ['highlight'],
  ['check'],
  ['strings'],
  ['outline'],
  ['query', '(identifier) @name'],
];
const SAMPLE = "fn É(T:! type) {\n  G('''\n    a\n    ''', \"😀\\(b)\");\n}\n";

describe.each(COMMANDS.map((args) => [args[0], args]))('%s', (name, args) => {
  test('exits 0 on good source and 1 on broken source', () => {
    expect([cli([...args, '-'], SAMPLE).status, cli([...args, '-'], 'fn F( {').status]).toEqual([
      0, 1,
    ]);
  });

  test('gives the same results for each encoding, line end and runtime', () => {
    // The offsets of fixes count a byte-order mark and each CR.
    const results = (input, ...flags) =>
      json([...args, ...flags, '-'], input).map((entry) => ({ ...entry, fixes: undefined }));
    const expected = results(SAMPLE);
    expect(expected.length).toBeGreaterThan(0);
    const utf16 = Buffer.from(`\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`, 'utf16le');
    for (const bytes of [`\ufeff${SAMPLE}`, utf16, Buffer.from(utf16).swap16()]) {
      expect(results(bytes)).toEqual(expected);
    }
    expect(results(SAMPLE, '--runtime', 'wasm')).toEqual(expected);
  });

  test('goes on after a missing file, and exits 2', () => {
    const { status, stdout, stderr } = cli([
      ...args,
      '--json',
      'missing.carbon',
      file('good.carbon', SAMPLE),
    ]);
    expect([status, stderr]).toEqual([
      2,
      'carbon-syntax: missing.carbon: no such file or folder\n',
    ]);
    expect(JSON.parse(stdout)[0].file).toBe('good.carbon');
  });

  test('passes no control sequence to the terminal', () => {
    const path = file('\x1b[2J.carbon', 'impl F("\x1b[31m\x9b\u202e") as I;\nfn G(\x1b) {}\n');
    const { stdout, stderr } = cli([...args, path, path]);
    expect(stdout).toContain('U+001B');
    expect(
      [...(stdout + stderr)].filter((character) => '\x1b\x9b\u202e'.includes(character)),
    ).toEqual([]);
  });

  test('has help', () => {
    expect(cli([name, '--help']).stdout).toContain(`Usage: carbon-syntax ${name}`);
  });
});

test('check prints an excerpt with a caret, and the documented JSON', () => {
  const source = 'var s: str = "界\\q";';
  expect(cli(['check', '-'], source).stdout).toContain(
    '    1 | var s: str = "界\\q";\n      |                 ^^\n',
  );
  expect(json(['check', '-'], source).map((entry) => ({ ...entry, fixes: undefined }))).toEqual([
    {
      file: '-',
      line: 1,
      column: 16,
      endLine: 1,
      endColumn: 18,
      severity: 'error',
      code: 'unknown-escape',
      message: expect.any(String),
    },
  ]);
});

test('warnings fail only under --strict, and --quiet hides them', () => {
  const outcome = (...flags) => {
    const { status, stdout } = cli(['check', ...flags, '-'], 'let s: str = "\\(a)";');
    return [status, stdout.includes('warning')];
  };
  expect([
    outcome(),
    outcome('--strict'),
    outcome('--quiet'),
    outcome('--strict', '--dialect', 'swift'),
  ]).toEqual([
    [0, true],
    [1, true],
    [0, false],
    [0, false],
  ]);
});

test('strings prints values, bytes, errors and parts', () => {
  const place = (column) => ({ file: '-', line: 1, column });
  expect(
    json(['strings', '-'], `F("a", "\\xFF", "\\q", '''md\n  - \\(x, y: 1)\\\n  ''');`),
  ).toEqual([
    { ...place(3), value: 'a' },
    { ...place(8), hex: 'ff' },
    { ...place(16), error: 'unknown-escape' },
    { ...place(22), fileType: 'md', parts: [{ text: '- ' }, { expr: 'x, y: 1', indent: '' }] },
  ]);
});

test('highlight colours only when asked or on a terminal, and escapes HTML', () => {
  const source = 'fn F() { G("</pre><script>"); }\n';
  expect(cli(['highlight', '-'], source).stdout).toBe(source);
  expect(cli(['highlight', '--color', 'always', '-'], source).stdout).toContain(
    '\x1b[35mfn\x1b[0m',
  );
  const html = cli(['highlight', '--html', '-'], source).stdout;
  expect(html).toContain('<span class="string">&lt;/pre&gt;&lt;script&gt;</span>');
});

test('a folder is searched for .carbon files, in order', () => {
  ['tree/b.carbon', 'tree/a/z.carbon', 'tree/notes.txt', 'tree/.git/x.carbon'].forEach((name) =>
    file(name, 'fn F();'),
  );
  expect(json(['outline', 'tree']).map((item) => item.file)).toEqual([
    'tree/a/z.carbon',
    'tree/b.carbon',
  ]);
});

test.each([
  [Buffer.from('// a\n// caf\xe9\n', 'latin1'), 'is not UTF-8 (byte 0xE9 on line 2)'],
  [Buffer.from('fn F();\n', 'utf16le'), 'UTF-16 without a byte-order mark'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'is UTF-32'],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0x0d]), 'is a binary file'],
  ['fn F();\rfn G();\r', 'has bare CR line ends'],
])('input %# is refused with its cause', (bytes, cause) => {
  expect(cli(['check', '-'], bytes)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('a file of 16 MiB is read, and one of a byte more is refused', () => {
  const path = file('large.carbon', `//${' '.repeat(2 ** 24 - 2)}`);
  expect(cli(['check', path]).status).toBe(0);
  truncateSync(join(folder, path), 2 ** 24 + 1);
  expect(cli(['check', path])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('limit of 16 MiB'),
  });
});

test('a tree 100,000 deep is printed as JSON', () => {
  const { status, stdout } = cli(
    ['parse', '--json', '-'],
    `${'('.repeat(1e5)}x${')'.repeat(1e5)};`,
  );
  expect([status, stdout.match(/parenthesized_expression/g).length]).toEqual([0, 1e5]);
});

test.each([
  [[], 'Name a command'],
  [['lint', '-'], 'no command "lint"'],
  [['check'], 'needs a file'],
  [['check', '--html', '-'], 'check has no option --html'],
  [['check', '--colour', '-'], "Unknown option '--colour'"],
  [['parse', '--depth', 'x', '-'], '--depth takes a whole number'],
  [['query', '(a', '-'], 'query:1:2: There is no node type `a`'],
  [['query', 'none.scm', '-'], 'none.scm: no such file'],
])('%j exits 2 and says why', (args, cause) => {
  expect(cli(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('--version prints the version', () => {
  expect(cli(['--version']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test('a closed pipe ends the run quietly', () => {
  const path = file('long.carbon', 'fn F();\n'.repeat(20_000));
  const script = '{ "$0" "$1" parse "$2"; echo "exit $?" >&2; } | head -n 1';
  const { stdout, stderr } = spawnSync('sh', ['-c', script, process.execPath, MAIN, path], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([stdout, stderr]).toEqual(['source_file 1:1-20001:1\n', 'exit 0\n']);
});
