import { dumpLines, visitShown, type Node } from '../../node.js';
import { printableJson } from '../../text/printable.js';
import { heading, placeAsJson, type Command, type Source } from '../command.js';
import type { Options } from '../options.js';

function openObject(value: object): string {
  return printableJson(value).slice(0, -1);
}

function openNode({ node, isLeaf }: { node: Node; isLeaf: boolean }, { lines }: Source): string {
  return openObject({
    type: node.type,
    field: node.field,
    missing: node.isMissing || undefined,
    ...placeAsJson(lines, node),
    text: isLeaf ? node.text : undefined,
  });
}

// In pieces and without recursion, as `JSON.stringify` would overflow the stack on a deep tree.
function* treeAsJson(source: Source, options: Options): Generator<string> {
  const { root } = source.document;
  yield `${openObject({ file: source.file, hasError: root.hasError })},"tree":`;
  let separator = '';
  for (const event of visitShown(root, options)) {
    if (event.node) yield `${separator}${openNode(event, source)},"children":[`;
    else yield event.omitted > 0 ? `],"omitted":${event.omitted}}` : ']}';
    separator = event.node ? '' : ',';
  }
  yield '}';
}

export const parse: Command = {
  summary: 'Print the syntax tree',
  flags: ['depth', 'items'],
  start: (setting) => ({
    process: (source) => ({
      *text() {
        yield heading(setting, source.file);
        yield* dumpLines(source.document.root, setting.options);
      },
      json: () => [treeAsJson(source, setting.options)],
    }),
  }),
};
