import { CODES, DIALECTS, type Code, type Dialect } from '../api.js';
import { printableJson, shorten } from '../text/printable.js';
import { fieldOf } from './params.js';

export const SECTION = 'carbonSyntax';

export interface Settings {
  dialect: Dialect;
  hiddenWarnings: readonly Code[];
}

export const DEFAULT_SETTINGS: Settings = { dialect: 'carbon', hiddenWarnings: [] };

export const WARNINGS = (Object.keys(CODES) as Code[]).filter((code) => CODES[code] === 'warning');

/**
 * `given` is the section, or an object that holds it. What it leaves out or gets wrong stays as in
 * `base`, and each mistake goes to `complain`.
 */
export function readSettings(
  given: unknown,
  base: Settings,
  complain: (message: string) => void,
): Settings {
  const section = fieldOf(given, SECTION) ?? given;

  function refuse(name: string, expected: string, value: unknown): void {
    complain(`${SECTION}.${name} takes ${expected}, not ${shorten(printableJson(value), 60)}`);
  }

  function readDialect(value: unknown): Dialect {
    const dialect = DIALECTS.find((known) => known === value);
    if (!dialect) refuse('dialect', DIALECTS.join(' or '), value);
    return dialect ?? base.dialect;
  }

  function readWarnings(value: unknown): readonly Code[] {
    const expected = `a list of the codes of warnings (${WARNINGS.join(', ')})`;
    if (!Array.isArray(value)) {
      refuse('hiddenWarnings', expected, value);
      return base.hiddenWarnings;
    }
    const unknown = value.filter((code) => !WARNINGS.includes(code as Code));
    if (unknown.length > 0) refuse('hiddenWarnings', expected, unknown);
    return WARNINGS.filter((code) => value.includes(code));
  }

  return {
    dialect: readDialect(fieldOf(section, 'dialect') ?? base.dialect),
    hiddenWarnings: readWarnings(fieldOf(section, 'hiddenWarnings') ?? base.hiddenWarnings),
  };
}
