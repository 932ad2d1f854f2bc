// `//@dump-sem-ir-begin` and `//@dump-sem-ir-end` mark code for the toolchain's tests, in pairs.

import { skipBlanksBack } from '../../text/lines.js';
import type { Range } from '../../text/range.js';
import type { FileRule } from './rule-set.js';

const [BEGIN, END] = ['//@dump-sem-ir-begin', '//@dump-sem-ir-end'];

export const dumpRangeRule: FileRule<Range & { isBegin: boolean }> = {
  gather: (note) => ({
    comment({ source, start, end, text }) {
      if (text !== BEGIN && text !== END) return;
      const lineStart = skipBlanksBack(source, start);
      if (lineStart === 0 || source[lineStart - 1] === '\n')
        note({ start, end, isBegin: text === BEGIN });
    },
  }),

  judge(report) {
    let open: Range | undefined;
    const end = (): void => {
      if (open) report('unmatched-bracket', open, `This has no \`${END}\` after it`);
    };
    return {
      see(mark) {
        if (mark.isBegin) end();
        else if (!open) report('unmatched-bracket', mark, `This has no \`${BEGIN}\` before it`);
        open = mark.isBegin ? mark : undefined;
      },
      end,
    };
  },
};
