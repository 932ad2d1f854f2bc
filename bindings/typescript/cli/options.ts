import { parseArgs } from 'node:util';
import { DIALECTS, LANGUAGES, type Dialect, type Language } from '../node.js';
import { UsageError } from './usage-error.js';
import { usesColor } from './terminal.js';

export const FLAGS = {
  json: { type: 'boolean', help: 'Print one JSON array for all files' },
  color: {
    type: 'string',
    value: 'WHEN',
    help: 'auto (on a terminal, unless NO_COLOR is set), always or never',
  },
  language: {
    type: 'string',
    value: 'L',
    help: 'carbon or swift; by default only a named .swift file is Swift',
  },
  runtime: { type: 'string', value: 'NAME', help: 'wasm, the default, or native' },
  help: { type: 'boolean', short: 'h', help: 'Show this help' },
  version: { type: 'boolean', short: 'V', help: 'Show the version' },
  depth: { type: 'string', value: 'N', help: 'Show N levels below the root' },
  items: { type: 'string', value: 'N', help: 'Show N children of each node' },
  html: { type: 'boolean', help: 'Print an HTML page, with a span for each capture' },
  strict: { type: 'boolean', help: 'Fail on warnings too' },
  quiet: { type: 'boolean', short: 'q', help: 'Show only what fails the check' },
  unsafe: { type: 'boolean', help: 'Also apply the fixes that may change the meaning' },
  diff: {
    type: 'boolean',
    help: 'Write nothing, print a unified diff, and exit 1 if there is one',
  },
  dialect: {
    type: 'string',
    value: 'D',
    help: 'The rules for strings: carbon or swift; by default those of the language',
  },
  stdio: { type: 'boolean', help: 'Use standard input and output, as it does anyway' },
  clientProcessId: { type: 'string', value: 'N', help: 'Exit when that process has ended' },
} as const;

export type Flag = keyof typeof FLAGS;

export const COMMON_FLAGS: Flag[] = ['json', 'color', 'language', 'runtime', 'help', 'version'];

export interface Options {
  /** The flags that were given. */
  flags: Set<Flag>;
  positionals: string[];
  hasColor: boolean;
  /** Unless these two are given, each file has its own. */
  language: Language | undefined;
  dialect: Dialect | undefined;
  runtime: 'native' | 'wasm' | undefined;
  maxDepth: number;
  maxItems: number;
}

function oneOf<Choice extends string>(
  flag: Flag,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((known) => known === value);
  if (choice) return choice;
  throw new UsageError(`--${flag} takes ${choices.join(' or ')}, not "${value}"`);
}

function oneOfIfGiven<Choice extends string>(
  flag: Flag,
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  return value === undefined ? undefined : oneOf(flag, value, choices);
}

function limit(flag: Flag, value: string | undefined): number {
  if (value === undefined) return Infinity;
  if (/^\d+$/.test(value)) return Number(value);
  throw new UsageError(`--${flag} takes a whole number, not "${value}"`);
}

export function parseOptions(args: string[]): Options {
  let parsed;
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = (error as Error).message.split(/\.\s/);
    throw new UsageError(`${firstSentence}; see carbon-syntax --help`);
  }
  const { values, positionals } = parsed;
  return {
    flags: new Set(Object.keys(values) as Flag[]),
    positionals,
    hasColor: usesColor(oneOf('color', values.color ?? 'auto', ['auto', 'always', 'never'])),
    language: oneOfIfGiven('language', values.language, LANGUAGES),
    dialect: oneOfIfGiven('dialect', values.dialect, DIALECTS),
    runtime: oneOfIfGiven('runtime', values.runtime, ['native', 'wasm'] as const),
    maxDepth: limit('depth', values.depth),
    maxItems: limit('items', values.items),
  };
}
