import type { Diagnostic } from '../text/diagnostic.js';
import type { Node } from '../tree/nodes.js';
import { hexOf, printableJson, printableLine } from '../text/printable.js';

export interface Interpolation {
  kind: 'interpolation';
  node: Node<'interpolation'>;
  /** The source between the parentheses. */
  source: string;
  arguments: { label: string | undefined; node: Node }[];
  /** The leading whitespace of this line of the value. */
  indent: string;
}

interface Text {
  kind: 'text';
  text: string;
}

/** Bytes that are not UTF-8, which `\x` escapes can make. */
interface Bytes {
  kind: 'bytes';
  bytes: Uint8Array;
}

export type Part = Text | Bytes | Interpolation;

export type Value =
  Text | Bytes | { kind: 'parts'; parts: Part[] } | { kind: 'error'; errors: Diagnostic[] };

/** On one line, for a person to read. */
export function describeValue(value: Value | Part): string {
  switch (value.kind) {
    case 'text':
      return printableJson(value.text);
    case 'bytes':
      return `hex ${hexOf(value.bytes)}`;
    case 'interpolation':
      return `\\(${printableLine(value.source)})`;
    case 'parts':
      return value.parts.map(describeValue).join(' ');
    case 'error':
      return printableLine(value.errors[0].message);
  }
}

/** Text, or one byte above 0x7F. */
export type Piece = string | number;

function join(pieces: Piece[]): Text | Bytes {
  if (pieces.every((piece) => typeof piece === 'string')) {
    return { kind: 'text', text: pieces.join('') };
  }
  const encoder = new TextEncoder();
  const bytes = Uint8Array.from(
    pieces.flatMap((piece) => (typeof piece === 'string' ? [...encoder.encode(piece)] : piece)),
  );
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    return { kind: 'text', text };
  } catch {
    return { kind: 'bytes', bytes };
  }
}

/** Collects a value from left to right. */
export class ValueBuilder {
  readonly #parts: Part[] = [];
  #pieces: Piece[] = [];
  #indent = '';
  #isInIndent = true;

  add(piece: Piece): void {
    if (piece !== '') this.#pieces.push(piece);
  }

  interpolate(node: Node<'interpolation'>): void {
    this.#endText();
    this.#isInIndent = false;
    const { open, close } = node.fields;
    this.#parts.push({
      kind: 'interpolation',
      node,
      source: node.source.slice(open.end, close.start),
      arguments: node.children
        .filter((child) => child.type === 'interpolation_argument')
        .map(({ fields }) => ({ label: fields.label?.text.trim(), node: fields.value })),
      indent: this.#indent,
    });
  }

  finish(): Value {
    if (this.#parts.length === 0) return join(this.#pieces);
    this.#endText();
    return { kind: 'parts', parts: this.#parts };
  }

  #endText(): void {
    if (this.#pieces.length === 0) return;
    const text = this.#pieces.map((piece) => (typeof piece === 'string' ? piece : '?')).join('');
    const lineStart = text.lastIndexOf('\n') + 1;
    if (lineStart > 0 || this.#isInIndent) {
      this.#indent = /^[ \t]*/.exec(text.slice(lineStart))?.[0] ?? '';
    }
    this.#parts.push(join(this.#pieces));
    this.#pieces = [];
  }
}
