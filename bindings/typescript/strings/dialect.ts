export const DIALECTS = ['carbon', 'swift'] as const;

export type Dialect = (typeof DIALECTS)[number];

export interface DialectOptions {
  /** Whose rules give a literal its value. The default is `carbon`, or for a Swift document `swift`. */
  dialect?: Dialect;
}

export const LINE_BREAKS = { carbon: /\r?\n/g, swift: /\r\n?|\n/g };

export function isLineBreak(character: string, dialect: Dialect): boolean {
  return character === '\n' || (character === '\r' && dialect === 'swift');
}

export function dialectOf({ dialect = 'carbon' }: { dialect?: string } = {}): Dialect {
  const known = DIALECTS.find((name) => name === dialect);
  if (known) return known;
  throw new RangeError(`There is no dialect "${dialect}": use "carbon" or "swift"`);
}
