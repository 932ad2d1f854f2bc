// Turns node-types.json into a page of the manual.

import { names, type NodeInfo } from './node-types.js';

const INTRODUCTION = `<!-- Written by \`npm run generate\` from grammar.js. Do not edit. -->

# Node types

The headings are supertypes, which queries may name. A field with \`?\` may be absent, and one with \`[]\`
may hold several nodes. \`src/node-types.json\` has the types that each field holds.
`;

const inCode = (words: string[]): string => words.map((word) => `\`${word}\``).join(', ');

function row({ type, fields = {}, children }: NodeInfo): string {
  const marked = Object.entries(fields).map(
    ([name, { multiple, required }]) => `\`${name}\`${multiple ? '[]' : required ? '' : '?'}`,
  );
  return `| \`${type}\` | ${marked.join(', ')} | ${inCode(names(children?.types))} |\n`;
}

function section(heading: string, types: NodeInfo[]): string {
  const isBare = ({ fields = {}, children }: NodeInfo): boolean =>
    !children && Object.keys(fields).length === 0;
  const rows = types.filter((info) => !isBare(info)).map(row);
  const bare = names(types.filter(isBare)).sort();
  return (
    `\n## ${heading}\n\n| Type | Fields | Other children |\n| --- | --- | --- |\n${rows.join('')}` +
    (bare.length > 0 ? `\nWith neither: ${inCode(bare)}.\n` : '')
  );
}

export function generateNodeTypesPage(nodeTypesJson: string): string {
  const all = JSON.parse(nodeTypesJson) as NodeInfo[];
  const supertypes = all.filter(({ subtypes }) => subtypes);
  const named = all.filter(({ named, subtypes }) => named && !subtypes);
  const supertypeOf = ({ type }: NodeInfo): NodeInfo | undefined =>
    supertypes.find(({ subtypes }) => names(subtypes).includes(type));
  const sections = [...supertypes, undefined].map((supertype) =>
    section(
      supertype ? `\`${supertype.type}\`` : 'Parts of the others',
      named.filter((info) => supertypeOf(info) === supertype),
    ),
  );
  return INTRODUCTION + sections.join('');
}
