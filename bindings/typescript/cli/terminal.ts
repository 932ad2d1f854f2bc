// Output, colour and progress.

import { once } from 'node:events';
import { printableLine } from '../text/printable.js';

export type ColorChoice = 'auto' | 'always' | 'never';

/** Wraps text in an ANSI style, such as `1;31`, or leaves it plain. */
export type Styler = (style: string, text: string) => string;

export function usesColor(choice: ColorChoice): boolean {
  const { NO_COLOR, TERM } = process.env;
  return choice === 'auto'
    ? process.stdout.isTTY && !NO_COLOR && TERM !== 'dumb'
    : choice === 'always';
}

export function styler(hasColor: boolean): Styler {
  return (style, text) => (hasColor && style ? `\x1b[${style}m${text}\x1b[0m` : text);
}

const WRITE_SIZE = 65_536;

/** Waits for a slow reader, so that output does not pile up in memory. */
export async function send(
  data: string | Uint8Array,
  stream: NodeJS.WriteStream = process.stdout,
): Promise<void> {
  if (data.length > 0 && !stream.write(data)) await once(stream, 'drain');
}

export async function write(pieces: Iterable<string>, stream?: NodeJS.WriteStream): Promise<void> {
  let pending = '';
  for (const piece of pieces) {
    pending += piece;
    if (pending.length < WRITE_SIZE) continue;
    await send(pending, stream);
    pending = '';
  }
  await send(pending, stream);
}

export function complain(message: string): void {
  process.stderr.write(`carbon-syntax: ${printableLine(message)}\n`);
}

/** On a terminal, one line that is rewritten. In a log, a line now and then. */
export class Progress {
  readonly #isLive = process.stderr.isTTY;
  #dueAt = Date.now() + (this.#isLive ? 500 : 10_000);
  #isShown = false;

  constructor(readonly total: number) {}

  show(done: number, path: string): void {
    if (Date.now() < this.#dueAt) return;
    const line = `[${done + 1}/${this.total}] ${printableLine(path)}`;
    if (this.#isLive)
      process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
    else process.stderr.write(`${line}\n`);
    this.#isShown = this.#isLive;
    if (!this.#isLive) this.#dueAt = Date.now() + 10_000;
  }

  clear(): void {
    if (this.#isShown) process.stderr.write('\r\x1b[K');
    this.#isShown = false;
  }
}
