import { ansiStyleOf, htmlPieces, paint, stylesheet, type Highlight } from '../../node.js';
import { escapeHtml } from '../../text/html.js';
import { printable, printableLine } from '../../text/printable.js';
import {
  asJson,
  heading,
  placeAsJson,
  type Command,
  type Setting,
  type Source,
} from '../command.js';
import { UsageError } from '../usage-error.js';

function* asAnsi(
  setting: Setting,
  { file, document }: Source,
  highlights: Highlight[],
): Generator<string> {
  const { text } = document;
  const styles: string[] = [];
  yield heading(setting, file);
  yield* paint(text, setting.options.hasColor ? highlights : [], {
    open(capture) {
      styles.push(ansiStyleOf(capture) ?? styles.at(-1) ?? '');
      return '';
    },
    close() {
      styles.pop();
      return '';
    },
    // A pager resets the style at each line break.
    text(piece) {
      const style = styles.at(-1);
      const shown = printable(piece);
      return style ? shown.replace(/[^\n]+/g, (line) => setting.style(style, line)) : shown;
    },
  });
  if (setting.hasManyFiles && text && !text.endsWith('\n')) yield '\n';
}

function* asHtml(
  setting: Setting,
  { file, document }: Source,
  highlights: Highlight[],
): Generator<string> {
  if (setting.hasManyFiles) yield `<h2>${escapeHtml(printableLine(file))}</h2>\n`;
  yield '<pre class="carbon"><code>';
  for (const piece of htmlPieces(document.text, highlights)) yield printable(piece);
  yield '</code></pre>\n';
}

function pageStart({ grammars }: Setting): string {
  const isSwift = grammars.has('swift') && !grammars.has('carbon');
  return `<!doctype html>
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>${isSwift ? 'Swift' : 'Carbon'} source</title>
<style>
${stylesheet()}</style>
`;
}

export const highlight: Command = {
  summary: 'Print the source in colour, or as HTML',
  flags: ['html'],
  start(setting) {
    const isHtml = setting.options.flags.has('html');
    if (isHtml && setting.options.flags.has('json'))
      throw new UsageError('Choose one of --html and --json');
    return {
      prologue: isHtml ? pageStart(setting) : '',
      process(source) {
        const { file, document, lines } = source;
        const highlights = document.highlight();
        return {
          text: () => (isHtml ? asHtml : asAnsi)(setting, source, highlights),
          json: () =>
            asJson(highlights, (item) => ({
              file,
              ...placeAsJson(lines, item),
              capture: item.capture,
            })),
        };
      },
    };
  },
};
