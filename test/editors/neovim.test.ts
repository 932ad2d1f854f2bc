import { beforeAll, describe, expect, test } from 'vitest';
import { inProject, readProjectFile, run } from '../../scripts/project.js';
import { showInTmux } from './screen.js';
import { cppParser, stepsUnder, User } from './setup.js';

const SAMPLE = 'test/editors/sample.carbon';

/** Runs Lua on a file, and returns the value that it gives. */
function evaluate(user, file, lua) {
  user.write(
    'probe.lua',
    `local value = (function() ${lua} end)()\nvim.fn.writefile({ vim.json.encode(value) }, vim.env.HOME .. '/answer')`,
  );
  const output = user.shell(
    `rm -f ~/answer; timeout 120 nvim --headless -n ${file} -c 'luafile ~/probe.lua' -c 'qa!' 2>&1`,
  );
  expect(output).not.toMatch(/error|not built/i);
  return JSON.parse(user.read('answer'));
}

const reindent = (user, file, before = '') =>
  evaluate(
    user,
    file,
    `${before} vim.cmd('silent normal! gg=G') return table.concat(vim.fn.getline(1, '$'), '\\n') .. '\\n'`,
  );

const SETUPS = {
  'as a plugin': ['testing', (user) => user.shell(stepsUnder('Neovim'))],
  'of Debian 13, on the ABI 14 build': [
    'trixie',
    (user) => {
      user.shell(stepsUnder('Neovim'));
      run('npm', ['run', 'build:abi14']);
      user.copy(inProject('build/abi14'), 'tree-sitter-carbon/build/abi14');
      user.shell(stepsUnder('Neovim 0.10'));
    },
  ],
  'with nvim-treesitter': [
    'testing',
    (user) => {
      user.write('.config/nvim/init.lua', stepsUnder('With nvim-treesitter'));
      evaluate(
        user,
        '',
        `vim.cmd.packadd('nvim-treesitter') return require('nvim-treesitter').install('carbon'):wait(100000)`,
      );
    },
  ],
};

describe.each(Object.entries(SETUPS))('Neovim %s', (name, [release, setUp]) => {
  let user;
  beforeAll(() => {
    user = new User(release, `neovim-${name.length}`);
    setUp(user);
    user.copy(cppParser().library, '.config/nvim/parser/cpp.so');
    user.copy(cppParser().highlights, '.config/nvim/queries/cpp/highlights.scm');
  });

  test('shows each kind of token in the colour of its group', () => {
    const groups = [
      'keyword',
      'function.destructor',
      'string',
      'string.escape',
      'punctuation.special',
      'variable',
      'keyword.cpp',
    ];
    const colors = groups.map(
      (group, index) => `vim.api.nvim_set_hl(0, '@${group}', { ctermfg = ${100 + index} })`,
    );
    user.write('colors.lua', ['vim.o.termguicolors = false', ...colors].join('\n'));
    const { colorOf } = showInTmux(user, `nvim -n ${SAMPLE} -S ~/colors.lua`);
    const groupOf = (...args) => groups[colorOf(...args).split(';')[2] - 100];
    expect([groupOf('class'), groupOf('destroy')]).toEqual(['keyword', 'function.destructor']);
    expect([groupOf('\\n'), groupOf('\\#t')]).toEqual(['string', 'string.escape']);
    expect([groupOf('\\('), groupOf('count')]).toEqual(['punctuation.special', 'variable']);
    expect(groupOf('template')).toBe('keyword.cpp');
    expect([groupOf('Text in'), groupOf('return')]).toEqual(['string', 'keyword']);
  });

  test.each(['examples/tour.carbon', 'test/editors/formatted.carbon', SAMPLE])(
    're-indenting %s changes nothing',
    (file) => {
      expect(reindent(user, file)).toBe(readProjectFile(file));
    },
  );

  test('re-indenting restores lost indentation, and leaves block strings alone', () => {
    const file = 'test/editors/formatted.carbon';
    expect(reindent(user, file, "vim.cmd('silent %left')")).toBe(readProjectFile(file));
    user.write(
      'block.carbon',
      "fn F() {\n      G('''c++\n       int a;\n         int b;\n      ''');\n}\n",
    );
    expect(reindent(user, '~/block.carbon')).toBe(
      "fn F() {\n  G('''c++\n       int a;\n         int b;\n      ''');\n}\n",
    );
  });

  test('folds, and finds text objects', () => {
    const lua = `vim.wo.foldmethod = 'expr'
      local root = vim.treesitter.get_parser():parse()[1]:root()
      vim.wait(500); vim.cmd('normal! zx')
      local query, inner = vim.treesitter.query.get('carbon', 'textobjects'), {}
      for id, node in query:iter_captures(root, 0) do
        if query.captures[id] == 'function.inner' then inner[#inner + 1] = node:start() + 1 end
      end
      assert(vim.treesitter.query.get('carbon', 'indents') and vim.treesitter.query.get('carbon', 'locals'))
      return { vim.fn.foldlevel(1), vim.fn.foldlevel(3), vim.fn.foldlevel(6), inner }`;
    expect(evaluate(user, SAMPLE, lua)).toEqual([1, 2, 0, [3, 13, 18]]);
  });

  if (name.includes('nvim-treesitter'))
    test("nvim-treesitter's indentation follows indents.scm", () => {
      const before = `vim.cmd.packadd('nvim-treesitter') vim.bo.indentexpr = "v:lua.require'nvim-treesitter'.indentexpr()"`;
      user.write('flat.carbon', 'class C {\nfn F() {\nG(\n1\n);\n}\n}\n');
      expect(reindent(user, '~/flat.carbon', before)).toBe(
        'class C {\n  fn F() {\n    G(\n      1\n    );\n  }\n}\n',
      );
    });
});
