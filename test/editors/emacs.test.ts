import { beforeAll, expect, test } from 'vitest';
import { readProjectFile } from '../../scripts/project.js';
import { showInTmux } from './screen.js';
import { stepsUnder, User } from './setup.js';

const SAMPLE = 'test/editors/sample.carbon';
let user;

beforeAll(() => {
  user = new User('testing', 'emacs');
  user.shell(stepsUnder('Emacs'));
});

function evaluate(file, lisp) {
  user.write(
    'probe.el',
    `(require 'json) (find-file "${file}") (princ (json-encode (progn ${lisp})))`,
  );
  return JSON.parse(user.shell('emacs --batch -l ~/.emacs.d/init.el -l ~/probe.el'));
}

const reindent = (file, before = '') =>
  evaluate(file, `${before} (indent-region (point-min) (point-max)) (buffer-string)`);

test('the mode compiles without a warning', () => {
  const options = "-L editors/emacs --eval '(setq byte-compile-error-on-warn t)'";
  expect(
    user.shell(
      `emacs -Q --batch ${options} -f batch-byte-compile editors/emacs/*.el 2>&1; rm editors/emacs/*.elc`,
    ),
  ).toBe('');
});

test('it shows each kind of token in the colour of its face', () => {
  const faces = [
    'font-lock-keyword',
    'carbon-ts-destructor',
    'font-lock-string',
    'font-lock-escape',
    'carbon-ts-embedded',
  ];
  const colors = faces.map(
    (face, index) => `(set-face-foreground '${face}-face "#0000${10 + index}")`,
  );
  user.write('colors.el', colors.join('\n'));
  const { colorOf } = showInTmux(user, `emacs -nw --no-splash -l ~/colors.el ${SAMPLE}`);
  const faceOf = (word) => faces[Number(colorOf(word).split(';')[4]).toString(16) - 10];
  expect([faceOf('class'), faceOf('destroy')]).toEqual([
    'font-lock-keyword',
    'carbon-ts-destructor',
  ]);
  expect([faceOf('\\n'), faceOf('\\#t')]).toEqual(['font-lock-string', 'font-lock-escape']);
  expect([faceOf('\\('), faceOf('count')]).toEqual(['font-lock-escape', 'carbon-ts-embedded']);
  expect([faceOf('Text in'), faceOf('return')]).toEqual(['font-lock-string', 'font-lock-keyword']);
});

test.each(['examples/tour.carbon', 'test/editors/formatted.carbon', SAMPLE])(
  're-indenting %s changes nothing',
  (file) => {
    expect(reindent(file)).toBe(readProjectFile(file));
  },
);

test('re-indenting restores lost indentation, and leaves block strings alone', () => {
  const file = 'test/editors/formatted.carbon';
  expect(reindent(file, '(indent-rigidly (point-min) (point-max) -99)')).toBe(
    readProjectFile(file),
  );
  const block = "G('''\n\t a\n\t \n\t   b\n\t''');\n}\n";
  user.write('block.carbon', `fn F() {\n      ${block}`);
  expect(reindent('~/block.carbon')).toBe(`fn F() {\n  ${block}`);
});

test('imenu lists declarations, and defun movement passes them', () => {
  const names =
    '(mapcar (lambda (group) (vconcat (mapcar (function car) (cdr group)))) (funcall imenu-create-index-function))';
  expect(evaluate(SAMPLE, `(vconcat ${names})`)).toEqual([
    ['destroy', 'First', 'Second'],
    ['File'],
  ]);
  const moves =
    '(goto-char (point-max)) (beginning-of-defun 2) (vector (line-number-at-pos) (progn (end-of-defun) (line-number-at-pos)))';
  expect(evaluate(SAMPLE, moves)).toEqual([12, 17]);
});

test('brackets and comment marks in a literal are text to Emacs', () => {
  user.write('list.carbon', 'F(#"a ") //"#, \')\');\n');
  expect(evaluate('~/list.carbon', '(forward-char) (forward-list) (string (char-after))')).toBe(
    ';',
  );
});
