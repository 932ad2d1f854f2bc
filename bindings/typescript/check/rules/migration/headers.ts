// `api`, a final `impl`, and `package Main`.

import type { Edit } from '../../../text/edits.js';
import { insert, remove, safeFix } from '../../../text/fix.js';
import { skipBlanks } from '../../../text/lines.js';
import { childOfType, type Node } from '../../../tree/nodes.js';
import { hasModifier } from '../declarations.js';
import type { RuleSet } from '../rule-set.js';
import { dropLastWord, erase } from './edits.js';

export type Header = Node<'package_declaration' | 'library_declaration'>;

function dropRole(header: Header): Edit[] {
  const role = childOfType(header, 'file_role');
  if (!role) return [];
  const movesFirst = role.text === 'impl' && !hasModifier(header, 'impl');
  return [...(movesFirst ? [insert(header.start, 'impl ')] : []), dropLastWord(role)];
}

/** Leaves `[impl] library "L";`, or nothing. */
export function dropPackage(header: Header): Edit[] {
  const [keyword, library] = [childOfType(header, 'package'), childOfType(header, 'library')];
  if (!keyword) return [];
  if (library) return [...dropRole(header), erase(header, keyword.start, library.start)];
  return [erase(header, header.start, header.end)];
}

/** Takes the empty lines that a deleted header would leave. They lie outside its declaration. */
export function withLineEnds(edit: Edit, source: string): Edit {
  const lineEnds = /(?:[ \t]*\r?\n){1,2}/y;
  lineEnds.lastIndex = edit.end;
  const end = lineEnds.test(source) ? lineEnds.lastIndex : skipBlanks(source, edit.end);
  return edit.text === '' && source[edit.end - 1] === ';' ? remove({ ...edit, end }) : edit;
}

export function namesMain(header: Header): boolean {
  return header.type === 'package_declaration' && header.name === 'Main';
}

export const headerRules: RuleSet = ({ report }) => {
  function checkRole(header: Header): void {
    const role = childOfType(header, 'file_role');
    if (!role || namesMain(header)) return;
    const [message, title] =
      role.text === 'api'
        ? ['`api` is retired: leave it out', 'Remove `api`']
        : [
            'A final `impl` is retired: write it first, as in `impl package P;`',
            'Put `impl` first',
          ];
    report('old-spelling', role, message, safeFix(title, dropRole(header)));
  }
  return { package_declaration: checkRole, library_declaration: checkRole };
};
