// A file has its header first, then its imports, and then all other declarations.

import { SUBTYPES } from '../../generated/node-types.js';
import type { Range } from '../../text/range.js';
import type { Node } from '../../tree/nodes.js';
import type { FileRule } from './rule-set.js';

/** Carbon's own tests hold several files in one, each after such a comment. */
const FILE_SEPARATOR = /^\/\/ --- *\S+\.carbon\s*$/;

interface Item extends Range {
  kind: 'package' | 'library' | 'import' | 'empty' | 'other' | 'separator';
  isNested: boolean;
}

export const fileOrderRule: FileRule<Item> = {
  gather(note) {
    const noteAs = (kind: Item['kind']) => (node: Node) => {
      const isNested = node.parent?.parent !== undefined;
      if (!isNested || kind !== 'other') note({ start: node.start, end: node.end, kind, isNested });
    };
    return {
      ...Object.fromEntries(SUBTYPES.declaration?.map((type) => [type, noteAs('other')]) ?? []),
      package_declaration: noteAs('package'),
      library_declaration: noteAs('library'),
      import_declaration: noteAs('import'),
      empty_declaration: noteAs('empty'),
      comment(node) {
        if (!node.parent?.parent && FILE_SEPARATOR.test(node.text)) noteAs('separator')(node);
      },
    };
  },

  judge(report) {
    const seen = new Set<Item['kind']>();
    const see = (item: Item): void => {
      const { kind, isNested } = item;
      if (kind === 'import' && (seen.has('other') || isNested)) {
        report('misplaced-import', item, 'Imports must come before all declarations but `package`');
      } else if (kind === 'package' || kind === 'library') {
        if (seen.has('package') || seen.has('library')) {
          report(
            'misplaced-package',
            item,
            'A file has only one `package` or `library` declaration',
          );
        } else if (seen.size > 0 || isNested) {
          report(
            'misplaced-package',
            item,
            `\`${kind}\` must be the first declaration of its file`,
          );
        }
      }
      if (kind === 'separator') seen.clear();
      else seen.add(kind);
    };
    return { see };
  },
};
