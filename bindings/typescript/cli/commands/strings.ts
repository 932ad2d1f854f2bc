import { printableJson, printableLine } from '../../printable.js';
import type { StringEntry } from '../../strings/list.js';
import type { Part, Value } from '../../strings/value.js';
import { asJson, type Command, type Setting, type Source } from '../command.js';
import { describeDiagnostic, placeOf } from '../excerpt.js';

function hexOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}

function partAsJson(part: Part): object {
  if (part.kind === 'interpolation') return { expr: part.source, indent: part.indent };
  return part.kind === 'text' ? { text: part.text } : { hex: hexOf(part.bytes) };
}

export function valueAsJson(value: Value): object {
  if (value.kind === 'error') return { error: value.errors[0].code };
  if (value.kind === 'parts') return { parts: value.parts.map(partAsJson) };
  return value.kind === 'text' ? { value: value.text } : partAsJson(value);
}

function describePart(part: Part): string {
  if (part.kind === 'interpolation') return `\\(${printableLine(part.source)})`;
  return part.kind === 'text' ? printableJson(part.text) : `hex ${hexOf(part.bytes)}`;
}

function describe({ style }: Setting, { file, lines }: Source, entry: StringEntry): string {
  const { value, fileType } = entry;
  if (value.kind === 'error') {
    return value.errors.map((error) => describeDiagnostic(file, lines, error, style)).join('');
  }
  const type = fileType === undefined ? '' : `${printableLine(fileType)} `;
  const parts = value.kind === 'parts' ? value.parts : [value];
  return `${style('1', placeOf(file, lines, entry.start))}: ${type}${parts.map(describePart).join(' ')}\n`;
}

export const strings: Command = {
  summary: 'Print the value of each string and character literal',
  flags: ['dialect'],
  start: (setting) => ({
    process(source) {
      const { file, document, lines } = source;
      const entries = document.strings(setting.options);
      return {
        hasErrors: entries.some(({ value }) => value.kind === 'error') || undefined,
        *text() {
          for (const entry of entries) yield describe(setting, source, entry);
        },
        json: () =>
          asJson(entries, ({ start, fileType, value }) => ({
            file,
            ...lines.positionAt(start),
            fileType,
            ...valueAsJson(value),
          })),
      };
    },
  }),
};
