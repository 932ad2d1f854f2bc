export const DIALECTS = ['carbon', 'swift'] as const;

export type Dialect = (typeof DIALECTS)[number];

export interface DialectOptions {
  /** Whose rules give a literal its value. The default is `carbon`. */
  dialect?: Dialect;
}

export function dialectOf({ dialect = 'carbon' }: { dialect?: string } = {}): Dialect {
  const known = DIALECTS.find((name) => name === dialect);
  if (known) return known;
  throw new RangeError(`There is no dialect "${dialect}": use "carbon" or "swift"`);
}
