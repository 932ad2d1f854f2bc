export interface TypingOptions {
  /** One level of indentation. The default is two spaces. */
  unit?: string;
}

export function unitOf({ unit = '  ' }: TypingOptions = {}): string {
  if (typeof unit === 'string' && /^[ \t]+$/.test(unit)) return unit;
  throw new TypeError(`The unit must be a string of spaces or tabs, not ${JSON.stringify(unit)}`);
}
