import { replace, unsafeFix } from '../text/fix.js';
import { diagnostic, type Diagnostic } from '../text/diagnostic.js';
import { isBlank, skipBlanks } from '../text/lines.js';

function describe(indent: string): string {
  const count = (blank: string, name: string): string[] => {
    const total = indent.split(blank).length - 1;
    return total === 0 ? [] : [`${total} ${name}${total === 1 ? '' : 's'}`];
  };
  return [...count('\t', 'tab'), ...count(' ', 'space')].join(' and ') || 'nothing';
}

/** For a run of lines that begin alike, and not with the whitespace before the block's closer. */
export function indentationMismatch(
  source: string,
  lineStarts: number[],
  indent: string,
): Diagnostic {
  const [lineStart] = lineStarts;
  const end = skipBlanks(source, lineStart);
  let column = 0;
  while (source[lineStart + column] === indent[column]) column++;
  const found = source[lineStart + column];
  const [here, there] = found === '\t' ? ['a tab', 'a space'] : ['a space', 'a tab'];
  const message = isBlank(found)
    ? `Tabs against spaces: this line has ${here} in column ${column + 1}, where the closer's has ${there}`
    : `This line is indented by ${describe(source.slice(lineStart, end))}, ` +
      `less than the closer's ${describe(indent)}`;
  const range = { start: lineStart, end: end > lineStart ? end : end + 1 };
  const edits = lineStarts.map((start) =>
    replace({ start, end: skipBlanks(source, start) }, indent),
  );
  return diagnostic(
    'indentation-mismatch',
    range,
    message,
    unsafeFix("Indent to the closer's margin", edits),
  );
}
