// Runs a command over each file, whatever becomes of the others.

import type { Carbon } from '../node.js';
import { Lines } from '../text/lines.js';
import type { Result, Run, Setting } from './command.js';
import { decodeSource, withLineFeeds } from './encoding.js';
import { describeError, readBytes, type Input } from './input.js';
import { complain, Progress, send, write } from './terminal.js';

export const EXIT = { ok: 0, sourceErrors: 1, failure: 2 };

/** Keeps the worst exit code so far. It is set at once, as a closed pipe can end the program. */
export function exitWith(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.ok), code);
}

export async function runOnFiles(
  run: Run,
  inputs: Input[],
  { grammars, options }: Setting,
): Promise<void> {
  const isJson = options.flags.has('json');
  const progress = options.flags.has('quiet') ? undefined : new Progress(inputs.length);
  const stream = isJson ? process.stdout : run.textStream;
  let separator = '\n';
  let prologue = run.prologue ?? '';

  function* output(result: Result): Generator<string> {
    if (!isJson) {
      yield prologue;
      prologue = '';
      yield* result.text();
      return;
    }
    for (const entry of result.json()) {
      yield separator;
      yield* entry;
      separator = ',\n';
    }
  }

  async function processFile(file: string, grammar: Carbon): Promise<void> {
    const bytes = await readBytes(file);
    const decoded = decodeSource(bytes, options.dialect === 'swift');
    const text = run.keepsLineEnds ? decoded : withLineFeeds(decoded);
    const document = grammar.parse(text);
    try {
      const result = run.process({ file, bytes, document, lines: new Lines(text) });
      const hasUnreportedErrors = result.hasErrors === undefined && document.root.hasError;
      if (result.hasErrors ?? hasUnreportedErrors) exitWith(EXIT.sourceErrors);
      progress?.clear();
      if (result.bytes && !isJson) await send(result.bytes);
      await write(output(result), stream);
      if (hasUnreportedErrors && !isJson)
        complain(`${file}: has syntax errors, which \`check\` explains`);
    } finally {
      document.free();
    }
  }

  if (isJson) await write(['[']);
  for (const [index, input] of inputs.entries()) {
    const { path } = input;
    progress?.show(index, path);
    const error =
      'error' in input
        ? input.error
        : await processFile(path, grammars.get(input.language) as Carbon).catch(
            (cause: unknown) => cause,
          );
    if (error === undefined) continue;
    progress?.clear();
    complain(`${path}: ${describeError(error)}`);
    exitWith(EXIT.failure);
  }
  await write([isJson ? (separator === '\n' ? ']\n' : '\n]\n') : (run.epilogue?.() ?? '')], stream);
}
