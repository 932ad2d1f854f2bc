// The language server as an editor meets it: a process at the other end of two pipes.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { createMessageConnection, type PublishDiagnosticsParams } from 'vscode-languageserver/node';
import { load } from '../../bindings/typescript/node.js';
import { inProject } from '../../scripts/project.js';
import { generateProgram } from './program.js';
import { race, report, times } from './timing.js';

const server = fork(inProject('dist/esm/cli/main.js'), ['lsp'], {
  execArgv: ['--expose-gc', '--import', new URL('report-memory.mjs', import.meta.url).href],
  stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
});
const connection = createMessageConnection(server.stdout as Readable, server.stdin as Writable);

let checks = 0;
let version = 0;
let onChecked = (): void => undefined;
connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) => {
  checks++;
  if (params.version === version) onChecked();
});
connection.onNotification('window/logMessage', ({ message }: { message: string }) => {
  console.error(message);
  process.exit(1);
});
connection.listen();
await connection.sendRequest('initialize', { processId: null, capabilities: {} });

const checked = (): Promise<void> => new Promise((resolve) => (onChecked = resolve));

async function memory(): Promise<number> {
  server.send('measure');
  const [bytes] = (await once(server, 'message')) as [number];
  return bytes;
}

function notify(name: string, params: object): void {
  void connection.sendNotification(`textDocument/${name}`, params);
}

class File {
  static #count = 0;
  readonly uri = `untitled:${File.#count++}`;
  /** Where the keys are typed: in a statement near the middle. */
  readonly #line: number;

  constructor(text: string) {
    const lines = text.split('\n');
    this.#line = lines.findIndex(
      (line, index) => index >= lines.length / 2 && line.startsWith('    total ='),
    );
    notify('didOpen', {
      textDocument: { uri: this.uri, languageId: 'carbon', version: ++version, text },
    });
  }

  /** Each is a new text, as a count replaces the one before it. */
  type(): void {
    const at = (character: number): object => ({ line: this.#line, character });
    const change = {
      range: { start: at(4), end: at(9) },
      text: `t${String(version).padStart(4, '0').slice(-4)}`,
    };
    notify('didChange', {
      textDocument: { uri: this.uri, version: ++version },
      contentChanges: [change],
    });
  }

  ask(name: string): Promise<unknown> {
    return connection.sendRequest(`textDocument/${name}`, { textDocument: { uri: this.uri } });
  }

  close(): void {
    notify('didClose', { textDocument: { uri: this.uri } });
  }
}

async function opened(text: string): Promise<File> {
  const file = new File(text);
  await checked();
  return file;
}

async function medianTime(task: () => Promise<unknown>): Promise<number> {
  const spans = [];
  for (let round = 0; round < 41; round++) {
    const start = performance.now();
    await task();
    spans.push(performance.now() - start);
  }
  return spans.sort((a, b) => a - b)[spans.length >> 1];
}

const carbon = await load();
const program = generateProgram('carbon', 10_000);
const { parse } = await race({
  parse() {
    const document = carbon.parse(program);
    return { delete: () => document.free() };
  },
});

console.log(`From a key in 10,000 lines to…, against the best bare parse (${parse.toFixed(0)} ms)`);
for (const [name, text] of [
  ['its diagnostics', program],
  ['  with a ; missing', program.replace('total;', 'total')],
  ['  with a } missing', program.replace('\n}', '\n')],
  ['  with an old spelling in each function', program.replace(/^fn \w+\(/gm, '$&T:! type, ')],
]) {
  const file = await opened(text);
  const ratio = (await medianTime(() => (file.type(), checked()))) / parse;
  report(name, times(ratio), 'at most 1×', ratio <= 1);
  file.close();
}

const large = await opened(program);
for (const name of ['semanticTokens/full', 'documentSymbol', 'foldingRange']) {
  report(name, times((await medianTime(() => (large.type(), large.ask(name)))) / parse), '', true);
}

console.log('\nChecks for 200 keys');
for (const gap of [0, 10]) {
  checks = 0;
  for (let key = 1; key <= 200; key++) {
    if (gap > 0) await setTimeout(gap);
    large.type();
  }
  await checked();
  report(gap ? `${gap} ms apart` : 'at once', String(checks), 'fewer than 200', checks < 200);
}
large.close();

console.log("\nThe server's memory, against that after a tenth as many");
const small = generateProgram('carbon', 300);
const edited = await opened(small);
const useFully = (file: File): Promise<unknown> =>
  Promise.all([
    checked(),
    ...['semanticTokens/full', 'documentSymbol', 'foldingRange'].map((name) => file.ask(name)),
  ]);
for (const [name, total, step] of [
  ['10,000 edits', 10_000, () => (edited.type(), useFully(edited))],
  [
    '1,000 files opened and closed',
    1000,
    async () => {
      const file = new File(small);
      await useFully(file);
      file.close();
    },
  ],
] as const) {
  let early = 0;
  for (let count = 1; count <= total; count++) {
    await step();
    if (count === total / 10) early = await memory();
  }
  const late = await memory();
  const figure = `${times(late / early, 3)} (${(late / 2 ** 20).toFixed(0)} MiB)`;
  report(name, figure, 'at most 1.02×', late <= 1.02 * early);
}

await connection.sendRequest('shutdown');
await connection.sendNotification('exit');
connection.dispose();
