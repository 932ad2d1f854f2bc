export type Dialect = 'carbon' | 'swift';

export interface DialectOptions {
  /** Whose rules give a literal its value. The default is `carbon`. */
  dialect?: Dialect;
}

export function dialectOf({ dialect = 'carbon' }: { dialect?: string } = {}): Dialect {
  if (dialect === 'carbon' || dialect === 'swift') return dialect;
  throw new RangeError(`There is no dialect "${dialect}": use "carbon" or "swift"`);
}
