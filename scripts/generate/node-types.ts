// Turns node-types.json into the typed layer's types and tables.

interface Kind {
  type: string;
  named: boolean;
}

interface Children {
  multiple: boolean;
  required: boolean;
  types: Kind[];
}

export interface NodeInfo extends Kind {
  fields?: Record<string, Children>;
  children?: Children;
  subtypes?: Kind[];
}

const quoted = (text: string): string => JSON.stringify(text);
export const names = (kinds: Kind[] = []): string[] => kinds.map(({ type }) => type);
const union = (members: string[]): string => members.join(' | ');

/** A type that both grammars have is described as Carbon's, which allows all that Swift's does. */
export function generateNodeTypes(carbonJson: string, swiftJson: string): string {
  const carbon = JSON.parse(carbonJson) as NodeInfo[];
  const isNew = ({ type }: NodeInfo): boolean => !names(carbon).includes(type);
  const all = carbon.concat((JSON.parse(swiftJson) as NodeInfo[]).filter(isNew));
  const supertypes = all.filter(({ subtypes }) => subtypes);
  const named = all.filter(({ named, subtypes }) => named && !subtypes);
  const tokens = all.filter(({ named }) => !named);

  const typeOf = ({ type }: Kind): string =>
    names(supertypes).includes(type) ? `Supertypes[${quoted(type)}]` : quoted(type);

  const fieldType = ([name, { multiple, required, types }]: [string, Children]): string =>
    `${name}${required || multiple ? '' : '?'}: Node<${union(types.map(typeOf))}>` +
    (multiple ? '[]' : '');

  const fieldsType = ({ fields = {} }: NodeInfo): string => {
    const entries = Object.entries(fields);
    return entries.length > 0 ? `{ ${entries.map(fieldType).join('; ')} }` : 'object';
  };

  const shape = ({ fields, children }: NodeInfo): string => {
    const entries = Object.entries(fields ?? {});
    return JSON.stringify({
      isLeaf: !fields,
      fields: Object.fromEntries(entries.map(([name, { types }]) => [name, names(types)])),
      lists: entries.filter(([, { multiple }]) => multiple).map(([name]) => name),
      others: names(children?.types),
    });
  };

  const lines = (infos: NodeInfo[], end: string, value: (info: NodeInfo) => string): string =>
    infos.map((info) => `  ${info.type}: ${value(info)}${end}`).join('\n');

  const fieldNames = new Set(named.flatMap(({ fields = {} }) => Object.keys(fields)));

  return `import type { Node, Shape } from '../tree/nodes.js';

export interface Supertypes {
${lines(supertypes, ';', ({ subtypes = [] }) => union(subtypes.map(typeOf)))}
}

export interface FieldsByType {
  ERROR: object;
${lines(named, ';', fieldsType)}
}

export type TokenType = ${union(names(tokens).map(quoted))};

export type FieldName = ${union([...fieldNames].sort().map(quoted))};

export const SUBTYPES: Record<string, string[] | undefined> = {
${lines(supertypes, ',', ({ subtypes }) => JSON.stringify(names(subtypes)))}
};

export const SHAPES: Record<string, Shape | undefined> = {
  ERROR: ${shape({ type: 'ERROR', named: true, fields: {} })},
${lines(named, ',', shape)}
};
`;
}
