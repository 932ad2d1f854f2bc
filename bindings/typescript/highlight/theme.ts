import { CAPTURES, type Capture } from '../generated/highlight-rules.js';

/** An ANSI style, and a CSS colour for a light and for a dark page. A capture falls back on its prefix. */
const THEME: Record<string, readonly string[]> = {
  comment: ['90', '#66707b', '#9198a1'],
  keyword: ['35', '#a01fb5', '#d79bf5'],
  type: ['33', '#8a5a00', '#e8c06f'],
  module: ['33', '#8a5a00', '#e8c06f'],
  constant: ['36', '#0b6e79', '#6fd3de'],
  constructor: ['36', '#0b6e79', '#6fd3de'],
  function: ['34', '#1757c2', '#82b4ff'],
  'function.destructor': ['1;31', '#c2261b', '#ff9189'],
  'variable.builtin': ['3;31', '#b3400e', '#ffab70'],
  number: ['36', '#0b6e79', '#6fd3de'],
  boolean: ['36', '#0b6e79', '#6fd3de'],
  character: ['32', '#1a7433', '#8fd694'],
  string: ['32', '#1a7433', '#8fd694'],
  'string.escape': ['1;36', '#b3400e', '#ffab70'],
  'string.regexp': ['31', '#c2261b', '#ff9189'],
  'string.special': ['1;33', '#8a5a00', '#e8c06f'],
  'punctuation.special': ['1;36', '#b3400e', '#ffab70'],
  embedded: ['', '#1f2328', '#e6edf3'],
  label: ['3;36', '#0b6e79', '#6fd3de'],
  error: ['4;31', '#c2261b', '#ff9189'],
};

const MARGIN = { ansi: '100', css: 'background: #8883' };

function findAnsiStyle(capture: Capture): string | undefined {
  if (capture === 'string.indentation') return MARGIN.ansi;
  return Object.entries(THEME).findLast(([name]) => `${capture}.`.startsWith(`${name}.`))?.[1][0];
}

const ANSI_STYLES = new Map(CAPTURES.map((capture) => [capture, findAnsiStyle(capture)]));

/** The parameters of a terminal's colour code, such as `1;31`. Undefined keeps the style around it. */
export function ansiStyleOf(capture: Capture): string | undefined {
  return ANSI_STYLES.get(capture);
}

/** For the classes that `toHtml` writes, inside an element of class `carbon`. */
export function stylesheet(): string {
  const rules = (shade: 1 | 2): string =>
    Object.entries(THEME)
      .map(
        ([name, colours]) => `.carbon .${name.replaceAll('.', '-')} { color: ${colours[shade]} }\n`,
      )
      .join('');
  return (
    `${rules(1)}.carbon .string-indentation { ${MARGIN.css} }\n` +
    `@media (prefers-color-scheme: dark) {\n${rules(2)}}\n`
  );
}
