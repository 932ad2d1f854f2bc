import Carbon from 'tree-sitter-carbon';
import { load, type Node } from 'tree-sitter-carbon/syntax';

const [node]: readonly Node[] = (await load()).parse('fn F();').root.children;
export const names: string[] = [Carbon.name];
if (node.type === 'function_declaration') names.push(node.fields.name.text);
// @ts-expect-error: misspelt.
if (node.type === 'function_declaration') names.push(node.fields.nam.text);

for (const info of Carbon.nodeTypeInfo) {
  if (!('children' in info)) continue;
  names.push(...info.children.types.map(({ type }) => type));
  // @ts-expect-error: misspelt.
  names.push(...info.children.types.map(({ typ }) => typ));
}
