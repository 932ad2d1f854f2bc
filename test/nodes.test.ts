import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../bindings/typescript/node.js';
import { native, wasm } from './support/parsers.js';

describe('applyEdits', () => {
  const edit = (start, end, text) => ({ start, end, text });

  test('takes every offset from the given text, in any order', () => {
    const edits = [edit(4, 5, 'Second'), edit(0, 1, 'First'), edit(4, 4, '<'), edit(4, 4, '>')];
    expect(applyEdits('A + B;', edits)).toBe('First + <>Second;');
    expect(applyEdits('A;', [])).toBe('A;');
  });

  test.each([
    [[edit(0, 3, ''), edit(2, 4, '')], 'The edits at 0-3 and 2-4 overlap'],
    [[edit(0, 3, ''), edit(1, 1, 'x')], 'overlap'],
    [[edit(1, 2, 'x'), edit(1, 2, 'y')], 'overlap'],
    [[edit(3, 9, '')], 'Offset 9'],
    [[edit(0, 1)], 'must be a string'],
  ])('refuses %j', (edits, message) => {
    expect(() => applyEdits('A + B;', edits)).toThrow(message);
  });
});

describe.each([native, wasm])('on $runtime', (carbon) => {
  const find = (source, text) => carbon.parse(source).nodeAt(source.indexOf(text));

  test('siblings follow the children, missing ones too', () => {
    const { root } = carbon.parse('fn F() {\n  if (a) {\n    G(1, "x")\n');
    for (const { children } of root.descendants()) {
      children.forEach((child, index) => {
        expect(child.previousSibling).toBe(children[index - 1]);
        expect(child.nextSibling).toBe(children[index + 1]);
      });
    }
    expect([root.previousSibling, root.nextSibling]).toEqual([undefined, undefined]);
  });

  test('closest takes a type or a supertype, and starts at the node', () => {
    const name = find('class C { fn F() { Go(x); } }', 'x');
    expect(name.closest('expression')).toBe(name);
    expect(name.closest('statement').text).toBe('Go(x);');
    expect(name.closest('class_declaration').name).toBe('C');
    expect(name.closest('choice_declaration')).toBeUndefined();
  });

  test.each([
    ['// a\n// b\nfn F();', ['// a', '// b']],
    ['// a\r\n\r\n// b\r\nfn F();', ['// b']],
    ['\ufeff// a\nfn F();', ['// a']],
    ['// a\n\nfn F();', []],
    ['var x: i32; // a\n// b\nfn F();', ['// b']],
    ['class C { // a\n  // b\n  private fn F();\n}', ['// b']],
  ])('the comments that lead F in %j', (source, expected) => {
    const { leadingComments } = find(source, 'F').closest('declaration');
    expect(leadingComments.map(({ text }) => text)).toEqual(expected);
  });

  test.each([
    ['fn r#class();', 'class'],
    ['fn N.Box(T: type).r#if();', 'if'],
    ['class N.Box(T: type);', 'Box'],
    ['fn Box.destroy(ref self);', 'destroy'],
    ['Go();', undefined],
  ])('the name of %j', (source, name) => {
    expect(carbon.parse(source).root.children[0].name).toBe(name);
  });

  test('an outline item has its node and the range of its name', () => {
    const document = carbon.parse(
      'class N.Box(T: type) { private var (a: T, b: T); impl as I {} }\nfn N.Box(T: type).Get();',
    );
    const [box, get] = document.outline();
    const items = [box, ...box.children, get];
    const names = items.map(({ nameRange: { start, end } }) => document.text.slice(start, end));
    expect(names).toEqual(['Box', 'a', 'b', 'impl', 'Get']);
    for (const { node, start, end } of items) expect([node.start, node.end]).toEqual([start, end]);
    expect(get.node).toBe(document.root.children[1]);
    expect(JSON.stringify(get)).not.toContain('"node"');
  });

  test('a node is JSON, and shows nothing private', () => {
    const statement = carbon.parse('fn F() {\n  return\n}').nodeAt(11).parent;
    expect(JSON.parse(JSON.stringify(statement))).toEqual({
      type: 'return_statement',
      start: 11,
      end: 17,
      children: [
        { type: 'return', start: 11, end: 17, text: 'return', children: [] },
        { type: ';', start: 17, end: 17, isMissing: true, text: '', children: [] },
      ],
    });
    expect(inspect(statement, { showHidden: true })).not.toContain('contents');
  });

  test('a query hands on its assertions and directives', () => {
    const [first, second] = carbon.parse('// a\nfn F();').query(`
      ((comment)+ @doc . (function_declaration) @f
        (#strip! @doc "^//") (#select-adjacent! @doc @f) (#is? kind "x") (#is-not? local))
      (identifier) @name`);
    expect(first).toMatchObject({
      asserted: { kind: 'x' },
      refuted: { local: null },
      directives: [
        { name: 'strip!', operands: [{ capture: 'doc' }, { text: '^//' }] },
        { name: 'select-adjacent!', operands: [{ capture: 'doc' }, { capture: 'f' }] },
      ],
    });
    expect([second.asserted, second.refuted, second.directives]).toEqual([{}, {}, []]);
  });
});
