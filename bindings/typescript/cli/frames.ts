// Cuts the server's input into messages. The library's own reader answers no malformed message, loses
// every message after a bad header, and reads too late the cancellation that follows a request.

import { ErrorCodes, type Message, type ResponseMessage } from 'vscode-languageserver';
import { fieldOf } from '../server/params.js';

/** It may start anywhere, as junk may precede it. No JSON string can hold its raw CRLF. */
const HEADER = /Content-Length: *(\d+) *\r\n(?:[\w-]+:.*\r\n)*\r\n/i;
const OTHER_FIELDS = /^\s*(?:[\w-]+:.*\r\n)*$/;
const LONGEST_HEADER = 1024;
/** Far above any file that the server checks, and below the longest string that Node can make. */
const MAX_MESSAGE_MEBIBYTES = 256;

export interface FrameListener {
  take(message: Message): void;
  /** Sends the client the answer to what was no message. */
  refuse(answer: ResponseMessage): void;
}

function isMessage(value: unknown): value is Message {
  const [id, method] = [fieldOf(value, 'id'), fieldOf(value, 'method')];
  if (method === undefined) {
    return (
      id !== undefined && (fieldOf(value, 'result') !== undefined || !!fieldOf(value, 'error'))
    );
  }
  return typeof method === 'string' && ['undefined', 'string', 'number'].includes(typeof id);
}

export class Frames {
  #chunks: Buffer[] = [];
  #size = 0;
  /** Undefined until a header has been read. */
  #bodyLength: number | undefined;
  /** So that a run of junk gets one answer. */
  #isInJunk = false;

  constructor(readonly listener: FrameListener) {}

  add(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#size += chunk.length;
    if (this.#size < (this.#bodyLength ?? 0)) return;
    let rest = Buffer.concat(this.#chunks);
    for (let used; (used = this.#readNext(rest)) !== undefined;) rest = rest.subarray(used);
    [this.#chunks, this.#size] = [[rest], rest.length];
  }

  /** Returns the number of bytes that it used, or undefined if it needs more. */
  #readNext(bytes: Buffer): number | undefined {
    const length = this.#bodyLength;
    if (length === undefined)
      return this.#readHeader(bytes.toString('latin1', 0, 2 * LONGEST_HEADER));
    if (bytes.length < length) return undefined;
    this.#bodyLength = undefined;
    this.#readBody(bytes.toString('utf8', 0, length));
    return length;
  }

  #readHeader(text: string): number | undefined {
    const header = HEADER.exec(text);
    if (!header) {
      const blankLine = text.indexOf('\r\n\r\n');
      if (blankLine < 0 && text.length < 2 * LONGEST_HEADER) return undefined;
      this.#refuseJunk();
      return blankLine < 0 ? LONGEST_HEADER : blankLine + '\r\n\r\n'.length;
    }
    if (!OTHER_FIELDS.test(text.slice(0, header.index))) this.#refuseJunk();
    this.#isInJunk = false;
    const length = Number(header[1]);
    if (length <= MAX_MESSAGE_MEBIBYTES * 2 ** 20) this.#bodyLength = length;
    else this.#refuseJunk(`A message may have at most ${MAX_MESSAGE_MEBIBYTES} MiB`);
    return header.index + header[0].length;
  }

  #readBody(json: string): void {
    let value: unknown;
    try {
      value = JSON.parse(json);
    } catch (error) {
      return this.#refuse(ErrorCodes.ParseError, `This is not JSON: ${(error as Error).message}`);
    }
    if (isMessage(value)) return this.listener.take(value);
    const message =
      'A request is one object, with a string as `method` and a number or string as `id`';
    this.#refuse(ErrorCodes.InvalidRequest, message, fieldOf(value, 'id'));
  }

  #refuseJunk(message = 'A message must start with a Content-Length header'): void {
    if (!this.#isInJunk) this.#refuse(ErrorCodes.ParseError, message);
    this.#isInJunk = true;
  }

  #refuse(code: number, message: string, given?: unknown): void {
    const id = typeof given === 'string' || typeof given === 'number' ? given : null;
    this.listener.refuse({ jsonrpc: '2.0', id, error: { code, message } });
  }
}
