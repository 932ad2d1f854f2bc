import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generateProgram } from './bench/program.js';
import { ALL_SOURCES } from './support/corpus.js';
import { anyEdit, FRAGMENTS, nodesOf, SETTINGS } from './support/edits.js';
import { native, wasm } from './support/parsers.js';

function expectSameAsFresh(carbon, document) {
  const fresh = carbon.parse(document.text);
  expect(document.root.hasError, document.text).toBe(fresh.root.hasError);
  if (!fresh.root.hasError) expect(nodesOf(document), document.text).toEqual(nodesOf(fresh));
  fresh.free();
}

/** Makes the edits and then undoes them, so that broken trees are also reused for valid text. */
function editAndUndo(carbon, source, makeEdits) {
  const document = carbon.parse(source);
  const undos = [];
  for (const makeEdit of makeEdits) {
    const { start, end, text } = makeEdit(document.text);
    undos.unshift({ start, end: start + text.length, text: document.text.slice(start, end) });
    document.edit({ start, end, text });
    expectSameAsFresh(carbon, document);
  }
  for (const undo of undos) {
    document.edit(undo);
    expectSameAsFresh(carbon, document);
  }
  document.free();
}

/** Replaces only the indentation of a block's closer, or only the `#` after a quote. */
const closerEdit = fc
  .tuple(fc.nat(), fc.boolean(), fc.nat(6))
  .map(([choice, isIndent, count]) => (source) => {
    const places = [
      ...source.matchAll(isIndent ? /(?<=\n) *(?='''|""")/g : /(?<=["'])#*(?=[;),])/g),
    ];
    const { index = 0, 0: old = '' } = places[choice % places.length] ?? {};
    return {
      start: index,
      end: index + old.length,
      text: isIndent ? ' '.repeat(count) : '#'.repeat(count % 3),
    };
  });

const sources = [...ALL_SOURCES.map(({ source }) => source), generateProgram('carbon', 150)];
const withBlocks = sources.filter((source) => /'''|"""/.test(source));

describe.each([native, wasm])('on $runtime, a reparse agrees with a fresh parse', (carbon) => {
  test.each([
    ['any edits', sources, anyEdit],
    ['any edits near block strings', withBlocks, anyEdit],
    ['edits to a closer alone', withBlocks, closerEdit],
  ])('after %s', (_, texts, edit) => {
    const pair = fc.tuple(fc.constantFrom(...texts), fc.constantFrom('', ...texts));
    const edits = fc.array(edit, { minLength: 1, maxLength: 5 });
    fc.assert(
      fc.property(pair, edits, (parts, makeEdits) =>
        editAndUndo(carbon, parts.join('\n'), makeEdits),
      ),
      SETTINGS,
    );
  });
});

test.each(ALL_SOURCES)('every prefix of $name has a tree', ({ source }) => {
  for (let end = 0; end <= source.length; end++) {
    const document = native.parse(source.slice(0, end));
    expect(document.root.end).toBe(end);
    document.free();
  }
});

test('any mix of fragments can be checked, highlighted and listed', () => {
  const texts = fc.array(
    fc.constantFrom(...FRAGMENTS, '/*', '*/', 'r', '@', '\0', '\r', 'class C', 'match (x)'),
    { maxLength: 30 },
  );
  fc.assert(
    fc.property(texts, (fragments) => {
      const text = fragments.join('');
      const [first, second] = [native, wasm].map((carbon) => carbon.parse(text));
      if (first.root.hasError)
        expect(first.check().map(({ severity }) => severity)).toContain('error');
      for (const document of [first, second]) {
        const ranges = [
          document.check(),
          document.highlight(),
          document.strings(),
          document.outline(),
        ].flat();
        for (const { start, end } of ranges)
          expect(0 <= start && start <= end && end <= text.length).toBe(true);
      }
      expect(second.root.hasError).toBe(first.root.hasError);
      second.free();
    }),
    SETTINGS,
  );
});
