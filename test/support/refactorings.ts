import { expect } from 'vitest';
import { applyEdits, decode } from '../../bindings/typescript/node.js';
import { wasm } from './parsers.js';

const isString = ({ type }) => type.endsWith('string_literal');

/** Each literal's value and the file's errors. Only a moved margin may indent an interpolation anew. */
function inspect(text, dialect) {
  const document = wasm.parse(text);
  const literals = [...document.root.descendants()].filter(isString);
  const values = literals.map((literal) => decode(literal, { dialect }));
  const errors = document.check({ dialect }).filter(({ severity }) => severity === 'error');
  const parts = values.map((value) => value.parts ?? [value]);
  return {
    document,
    literals,
    errors: errors.map(({ code }) => code),
    values: parts.map((list) =>
      list.map(({ kind, text, bytes, indent }) => ({ kind, text, bytes, indent })),
    ),
    sources: parts.map((list) => list.flatMap(({ source }) => source ?? [])),
  };
}

/** Takes one `#` from the delimiters, the escapes and the interpolations of a raw literal. */
function withOneHashFewer({ source, start, end, fields }) {
  const marked = (fields.content?.children ?? []).filter(({ type }) => type !== 'indentation');
  const offsets = [start, ...marked.map((child) => child.start + 1), end - 1];
  return applyEdits(
    source,
    offsets.map((offset) => ({ start: offset, end: offset + 1, text: '' })),
  );
}

const unindented = (sources) => sources.map((source) => source.replace(/(?<=[\r\n])[ \t]+/g, ''));

/** Applies each refactoring of each literal in `text`, checks it, and returns the kinds. */
export function checkRefactorings(text, options) {
  const { dialect } = options;
  const before = inspect(text, dialect);
  const kinds: string[] = [];
  for (const [index, { start }] of before.literals.entries()) {
    for (const { kind, edits } of before.document.refactorings(start, options)) {
      const result = applyEdits(text, edits);
      const message = `${kind}: ${JSON.stringify(text)} to ${JSON.stringify(result)}`;
      const after = inspect(result, dialect);
      const sourcesOf = ({ sources }) =>
        kind === 'move-margin' ? unindented(sources[index]) : sources[index];
      expect(result, message).not.toBe(text);
      expect(edits, message).toEqual(edits.toSorted((a, b) => a.start - b.start));
      expect(after.errors, message).toEqual(before.errors);
      expect(after.values, message).toEqual(before.values);
      expect(sourcesOf(after), message).toEqual(sourcesOf(before));

      const again = after.document.refactorings(start, options).map(({ kind }) => kind);
      expect(again, message).not.toContain(kind);
      if (kind === 'to-block') expect(again, message).not.toContain('move-margin');
      if (after.literals[index].text.startsWith('##') && kind !== 'move-margin') {
        const fewer = inspect(withOneHashFewer(after.literals[index]), dialect);
        expect([fewer.errors, fewer.values], message).not.toEqual([after.errors, after.values]);
        fewer.document.free();
      }
      after.document.free();
      kinds.push(kind);
    }
  }
  before.document.free();
  return kinds;
}
