import { asJson, placeAsJson, type Command } from '../command.js';
import { describeDiagnostic } from '../excerpt.js';

function count(total: number, noun: string): string {
  return `${total} ${noun}${total === 1 ? '' : 's'}`;
}

export const check: Command = {
  summary: 'Report errors and warnings',
  flags: ['strict', 'quiet', 'dialect'],
  start({ options, style }) {
    const [isStrict, isQuiet] = [options.flags.has('strict'), options.flags.has('quiet')];
    const totals = { error: 0, warning: 0, file: 0 };
    return {
      process({ file, document, lines }) {
        const all = document.check(options);
        const failing = all.filter(({ severity }) => isStrict || severity === 'error');
        const shown = isQuiet ? failing : all;
        totals.file++;
        for (const { severity } of all) totals[severity]++;
        return {
          hasErrors: failing.length > 0,
          *text() {
            for (const found of shown) yield describeDiagnostic(file, lines, found, style);
          },
          json: () =>
            asJson(shown, (found) => {
              const { severity, code, message } = found;
              return { file, ...placeAsJson(lines, found), severity, code, message };
            }),
        };
      },
      epilogue() {
        const { error, warning, file } = totals;
        if (isQuiet || error + warning === 0) return '';
        return `${count(error, 'error')} and ${count(warning, 'warning')} in ${count(file, 'file')}\n`;
      },
    };
  },
};
