// Keeps source text from acting on a terminal, or from reordering what a reader sees.

// eslint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** The hex digits that follow `U+`. */
export function codeOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
}

/** Shows control characters as `‹U+001B›`. Tabs and line feeds stay. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => `‹U+${codeOf(character)}›`);
}

/** The same, for text that must stay on its line. */
export function printableLine(text: string): string {
  return printable(text).replaceAll('\n', '‹U+000A›');
}

/** `JSON.stringify`, which also escapes the control characters that JSON lets stand. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, (character) => `\\u${codeOf(character)}`);
}

/** The start of `text`, without splitting a surrogate pair. */
export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
