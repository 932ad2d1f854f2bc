// A link carries its text in the fragment, which the browser sends to no server.

import { parseSnapshot, type Snapshot } from './snapshot.js';

const PREFIX = '#code=';

/** In characters. A link opens unasked, so it may not bring a text that stalls the page. */
const LONGEST_TEXT = 100_000;
/** JSON takes up to six bytes a character, as in `\u0000`. */
const MOST_BYTES = 6 * LONGEST_TEXT + 100;

const TOO_LONG = `A link can carry at most ${LONGEST_TEXT.toLocaleString('en')} characters.`;
const DAMAGED = 'It is damaged, or was cut short.';

/** Its message is for the user. */
export class LinkError extends Error {}

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** Stops at the limit, as a few kilobytes can inflate to many megabytes. */
function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let total = 0;
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  const collector = new WritableStream<Uint8Array<ArrayBuffer>>({
    write(piece) {
      if ((total += piece.length) > MOST_BYTES) throw new LinkError(TOO_LONG);
      pieces.push(piece);
    },
  });
  const inflated = sliced(bytes).pipeThrough(new DecompressionStream('deflate'));
  return inflated.pipeTo(collector).then(() => new Blob(pieces).text());
}

/** The browser inflates all of a slice before it hands any of it on. */
function sliced(bytes: Uint8Array<ArrayBuffer>): ReadableStream<Uint8Array<ArrayBuffer>> {
  let start = 0;
  return new ReadableStream({
    pull(stream) {
      if (start < bytes.length) stream.enqueue(bytes.subarray(start, (start += 1024)));
      else stream.close();
    },
  });
}

/** JSON keeps lone surrogates, which UTF-8 would not, and `deflate` has a checksum. */
export async function fragmentOf(snapshot: Snapshot): Promise<string> {
  if (snapshot.text.length > LONGEST_TEXT) throw new LinkError(TOO_LONG);
  const json = new Blob([JSON.stringify(snapshot)]).stream();
  const deflated = new Response(json.pipeThrough(new CompressionStream('deflate')));
  return PREFIX + toBase64Url(new Uint8Array(await deflated.arrayBuffer()));
}

export async function readFragment(fragment: string): Promise<Snapshot> {
  if (!fragment.startsWith(PREFIX)) throw new LinkError(DAMAGED);
  if (fragment.length > 2 * MOST_BYTES) throw new LinkError(TOO_LONG);
  let json: string;
  try {
    json = await inflate(fromBase64Url(fragment.slice(PREFIX.length)));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
  const snapshot = parseSnapshot(json);
  if (!snapshot) throw new LinkError(DAMAGED);
  if (snapshot.text.length > LONGEST_TEXT) throw new LinkError(TOO_LONG);
  return snapshot;
}
