// A file has its header first, then its imports, and then all other declarations.

import { SUBTYPES } from '../../generated/node-types.js';
import { safeFix, unsafeFix } from '../../text/fix.js';
import type { Range } from '../../text/range.js';
import type { Node } from '../../tree/nodes.js';
import { after, before, moveUp } from './move-up.js';
import type { FileRule } from './rule-set.js';

/** Carbon's own tests hold several files in one, each after such a comment. */
const FILE_SEPARATOR = /^\/\/ --- *\S+\.carbon\s*$/;

const LATE_IMPORT = 'Imports must come before all declarations but `package`';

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

  judge(report, { text }) {
    const seen = new Set<Item['kind']>();
    let first: Item | undefined;
    let lastInPlace: Item | undefined;
    let lateImports: Item[] = [];

    function end(): void {
      if (lateImports.length === 0) return;
      const target = lastInPlace ? after(text, lastInPlace) : before(text, first ?? lateImports[0]);
      lateImports.forEach((item, index) => {
        // They all go to one place, so they would take a round each. The first takes the rest along.
        const items = index === 0 ? lateImports : [item];
        const title = items.length > 1 ? 'Move the late imports up' : 'Move the import up';
        report('misplaced-import', item, LATE_IMPORT, safeFix(title, moveUp(text, items, target)));
      });
    }

    function seeHeader(item: Item): void {
      if (seen.has('package') || seen.has('library')) {
        report('misplaced-package', item, 'A file has only one `package` or `library` declaration');
      } else if (first || item.isNested) {
        // It may just as well start a second file that was pasted in.
        const edits = first && !item.isNested && moveUp(text, [item], before(text, first));
        const message = `\`${item.kind}\` must be the first declaration of its file`;
        const fix = edits ? unsafeFix('Move it to the top', edits) : undefined;
        report('misplaced-package', item, message, fix);
      } else {
        lastInPlace = item;
      }
    }

    function see(item: Item): void {
      const { kind } = item;
      if (kind === 'separator') {
        end();
        seen.clear();
        [first, lastInPlace, lateImports] = [undefined, undefined, []];
        return;
      }
      if (kind === 'package' || kind === 'library') seeHeader(item);
      else if (kind === 'import' && item.isNested) report('misplaced-import', item, LATE_IMPORT);
      else if (kind === 'import' && seen.has('other')) lateImports.push(item);
      else if (kind === 'import') lastInPlace = item;
      seen.add(kind);
      first ??= item;
    }

    return { see, end };
  },
};
