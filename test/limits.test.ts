import { describe, expect, test } from 'vitest';
import { decode } from '../bindings/typescript/node.js';
import { native, wasm } from './support/parsers.js';

const AFTER = '\nfn After();\n';

describe.each([native, wasm])('on $runtime', (carbon) => {
  function read(literal) {
    const document = carbon.parse(`let s: str = ${literal};${AFTER}`);
    const last = document.root.children.at(-1);
    expect([last.text, last.hasError]).toEqual([AFTER.trim(), false]);
    const errors = document
      .check({ dialect: 'carbon' })
      .filter(({ severity }) => severity === 'error');
    const result = {
      hasError: document.root.hasError,
      codes: errors.map(({ code }) => code),
      value: document.strings()[0].value,
    };
    document.free();
    return result;
  }
  const valid = (text) => ({ hasError: false, codes: [], value: { kind: 'text', text } });

  describe('the count of #', () => {
    test.each([255, 256, 257, 65_534, 65_535])('may be %i', (count) => {
      const hashes = '#'.repeat(count);
      const short = `"${hashes.slice(1)}`;
      expect(read(`${hashes}"a"# ${short}\\${hashes}n"${hashes}`)).toEqual(valid(`a"# ${short}\n`));
      expect(read(`${hashes}'''\n'''#\n'''${hashes}`)).toEqual(valid("'''#\n"));
    });

    test.each([65_536, 65_537])('may not be %i, and does not wrap', (count) => {
      const hashes = '#'.repeat(count);
      expect(read(`${hashes}"a"${hashes}`)).toMatchObject({
        hasError: true,
        codes: ['limit-exceeded'],
      });
      expect(read(`${hashes}"a"#`).hasError).toBe(true);
    });
  });

  describe('interpolations', () => {
    const nested = (depth, open, close) => `${open.repeat(depth)}"x"${close.repeat(depth)}`;
    const FORMS = [
      ['"\\(', ')"'],
      ['##"\\##(', ')"##'],
      ["'''\n\\(", ")\n'''"],
    ];

    test.each(FORMS)('in %j may nest 63 and 64 deep, and not 65', (open, close) => {
      for (const depth of [63, 64]) {
        expect(read(nested(depth, open, close))).toMatchObject({ hasError: false, codes: [] });
      }
      expect(read(nested(65, open, close))).toMatchObject({
        hasError: true,
        codes: expect.arrayContaining(['limit-exceeded']),
      });
    });

    test('left open 2,000 times give an error', () => {
      expect(carbon.parse('"\\('.repeat(2000)).root.hasError).toBe(true);
    });

    test('nest fully with the most # and deep indentation, within the saved state', () => {
      const [hashes, indent] = ['#'.repeat(300), ' '.repeat(1100)];
      const literal = nested(64, `${hashes}'''\n${indent}\\${hashes}(`, `)\n${indent}'''${hashes}`);
      expect(read(literal)).toMatchObject({ hasError: false, codes: [] });
    });
  });

  test.each([255, 256, 257, 1023, 1024, 1025, 65_535, 65_536, 65_537])(
    'indentation may be %i wide',
    (width) => {
      const indent = ' '.repeat(width);
      expect(read(`'''\n${indent} a\n${indent}'''`)).toEqual(valid(' a\n'));
      expect(read(`'''\n${indent.slice(1)}a\n${indent}'''`).codes).toEqual([
        'indentation-mismatch',
      ]);
    },
  );

  test('NUL is text in a comment, a string and an unclosed block', () => {
    expect(read('// a\0b\n"a\0b"')).toEqual(valid('a\0b'));
    expect(read("'''\n  a\0b\n  ''").codes).toEqual(['unterminated-string']);
  });

  test('a block of 50,000 lines is one literal, closed or not', () => {
    const text = '  line\n'.repeat(50_000);
    expect(read(`'''\n${text}  '''`)).toEqual(valid('line\n'.repeat(50_000)));
    expect(read(`'''\n${text}  ''`).codes).toEqual(['unterminated-string']);
  });

  test('a line may hold 50,000 strings', () => {
    expect(read(`(${'"a", '.repeat(50_000)})`)).toEqual(valid('a'));
  });

  test('each of 500 unclosed blocks breaks its own function', () => {
    const document = carbon.parse("fn F() {\n  G(#'''\n    text\n}\n".repeat(500) + AFTER);
    expect(document.root.children.map(({ hasError }) => hasError)).toEqual([
      ...Array(500).fill(true),
      false,
    ]);
    document.free();
  });

  test.each([
    [100_000, '(', 'x', ')'],
    [20_000, '{.a = ', '0', '}'],
  ])('%i nested %j overflow no stack, closed or not', (depth, open, middle, close) => {
    for (const closers of [close.repeat(depth), '']) {
      const document = carbon.parse(`let x: auto = ${open.repeat(depth)}${middle}${closers};`);
      expect(document.check().some(({ severity }) => severity === 'error')).toBe(closers === '');
      expect(document.highlight().length).toBeGreaterThan(depth);
      expect(document.strings()).toEqual([]);
      document.free();
    }
  });

  test.each([4093, 4094, 4095, 4096, 5118, 32_766])(
    'a surrogate pair may start at offset %i',
    (offset) => {
      const document = carbon.parse(`${' '.repeat(offset - 3)}fn 𐐀();`);
      expect(document.root.children[0].fields.name.text).toBe('𐐀');
      document.free();
    },
  );

  test('a query runs on a tree 65,000 deep, and refuses a deeper one', () => {
    const query = (depth) =>
      carbon.parse(`${'('.repeat(depth - 2)}x${')'.repeat(depth - 2)};`).query('(identifier) @x');
    expect(query(65_000)).toHaveLength(1);
    expect(() => query(65_001)).toThrow('more than 65000 deep');
  });

  test('every prefix of a raw string ends', () => {
    const source = 'var s: str = #"abc"#;';
    const values = [15, 16, 18, 19, 20].map(
      (end) => decode(carbon.parse(source.slice(0, end)).nodeAt(13).parent).kind,
    );
    expect(values).toEqual(['error', 'error', 'error', 'error', 'text']);
  });
});
