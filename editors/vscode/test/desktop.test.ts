// The desktop's server from the unpacked .vsix, started as vscode-languageclient starts it.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import {
  createProtocolConnection,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver/node';
import { FILES } from '../source/names.js';
import { packedFiles, temporaryFolder } from './unpack.js';

const folder = temporaryFolder(packedFiles());
const packed = (file: string): string => join(folder, 'extension', file);

afterAll(() => rmSync(folder, { recursive: true }));

test('the manifest names an entry point that is packed and starts that server', () => {
  const { main } = JSON.parse(readFileSync(packed('package.json'), 'utf8')) as { main: string };
  expect(readFileSync(packed(main), 'utf8')).toContain(FILES.desktopServer);
});

test('the licences of the bundled packages are packed', () => {
  const notices = readFileSync(packed('ThirdPartyNotices.txt'), 'utf8');
  for (const name of ['vscode-languageclient', 'vscode-languageserver', 'web-tree-sitter']) {
    expect(notices).toContain(`== ${name} ==`);
  }
});

test('the server checks a file with nothing else installed, and exits cleanly', async () => {
  const server = fork(
    packed(FILES.desktopServer),
    ['--stdio', `--clientProcessId=${process.pid}`],
    {
      cwd: folder,
      execArgv: [],
      stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
    },
  );
  onTestFinished(() => void server.kill());
  const exit = once(server, 'exit');
  if (!server.stdout || !server.stdin) throw new Error('The server has no streams');
  const connection = createProtocolConnection(server.stdout, server.stdin);
  // Rejects the requests that wait, if the server dies.
  connection.onClose(() => connection.dispose());
  const published = new Promise<PublishDiagnosticsParams>((resolve) =>
    connection.onNotification('textDocument/publishDiagnostics', resolve),
  );
  connection.listen();

  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri: 'file:///a.carbon', languageId: 'carbon', version: 1, text: 'var a: i32' },
  });
  expect((await published).diagnostics).toMatchObject([{ code: 'missing-semicolon' }]);
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  expect(await exit).toEqual([0, null]);
});
