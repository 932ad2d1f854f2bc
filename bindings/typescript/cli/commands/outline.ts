import type { Lines } from '../../text/lines.js';
import type { OutlineItem } from '../../node.js';
import { printableLine } from '../../text/printable.js';
import { asJson, heading, placeAsJson, type Command } from '../command.js';
import type { Styler } from '../terminal.js';

function itemAsJson(item: OutlineItem, lines: Lines): object {
  const { kind, name, qualifiedName } = item;
  const children = item.children.map((child) => itemAsJson(child, lines));
  return { ...placeAsJson(lines, item), kind, name, qualifiedName, children };
}

function* describe(
  items: OutlineItem[],
  lines: Lines,
  style: Styler,
  indent = '',
): Generator<string> {
  for (const { kind, qualifiedName, start, children } of items) {
    const { line, column } = lines.positionAt(start);
    const name = printableLine(qualifiedName);
    yield `${indent}${style('35', kind)} ${name} ${style('90', `${line}:${column}`)}\n`;
    yield* describe(children, lines, style, `${indent}  `);
  }
}

export const outline: Command = {
  summary: 'Print the nested declarations, with qualified names',
  details: 'It does not do Swift, of which only the literals are parsed.\n',
  flags: [],
  start: (setting) => ({
    process({ file, document, lines }) {
      const items = document.outline();
      return {
        text: () => [heading(setting, file), ...describe(items, lines, setting.style)],
        json: () => asJson(items, (item) => ({ file, ...itemAsJson(item, lines) })),
      };
    },
  }),
};
