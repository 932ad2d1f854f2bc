// What a key costs in a file that is mostly comment lines, against a file of code as long.
// The runtime itself walks a run of comments on each reparse, so the ratio stays above 1.
// Run it with `npx tsx test/editors/speed.ts`.

import { generateProgram } from '../bench/program.js';
import { times } from '../bench/timing.js';
import { stepsUnder, User } from './setup.js';

const LINES = 3000;
const KEYS = 40;
const ROUNDS = 5;

const EDITED = 'fn Edited() {\n  Go();\n}\n';
const ABOVE = {
  code: generateProgram('carbon', LINES),
  comments: '// CHECK:STDOUT:   %value: i32 = name_ref value, %value.loc4\n'.repeat(LINES),
};

/** Each presses its key after `Go();`, redraws, and writes the least CPU seconds of a round to `~/time`. */
const CASES = [
  {
    editor: 'Emacs',
    key: 'a letter',
    command: 'emacs -nw --no-splash ~/timed.carbon -l ~/timed.el',
    file: 'timed.el',
    script: `;; -*- lexical-binding: t -*-
      (switch-to-buffer "timed.carbon")
      (search-forward "Go();") (redisplay t)
      (let ((times (mapcar (lambda (_)
                             (let ((start (get-internal-run-time)))
                               (dotimes (_ ${KEYS}) (execute-kbd-macro "x") (redisplay t))
                               (float-time (time-subtract (get-internal-run-time) start))))
                           (make-list ${ROUNDS} nil))))
        (write-region (number-to-string (seq-min times)) nil "~/time"))
      (kill-emacs)`,
  },
  {
    editor: 'Neovim',
    key: 'a new line, with folds',
    command: 'nvim -n ~/timed.carbon -S ~/timed.lua',
    file: 'timed.lua',
    script: `vim.wo.foldmethod, vim.wo.foldlevel = 'expr', 99
      vim.fn.search('Go();'); vim.wait(1000)
      local least = math.huge
      for _ = 1, ${ROUNDS} do
        local start = os.clock()
        for _ = 1, ${KEYS} do
          vim.fn.feedkeys(vim.keycode('oGo();<Esc>'), 'tx'); vim.wait(1); vim.cmd.redraw()
        end
        least = math.min(least, os.clock() - start)
      end
      vim.fn.writefile({ tostring(least) }, vim.env.HOME .. '/time'); vim.cmd('qa!')`,
  },
];

for (const { editor, key, command, file, script } of CASES) {
  const user = new User('testing', `speed-${editor}`);
  user.shell(stepsUnder(editor));
  user.write(file, script);
  const [code, comments] = [ABOVE.code, ABOVE.comments].map((above) => {
    user.write('timed.carbon', above + EDITED);
    user.shell(
      `rm -f ~/time; TERM=linux timeout 300 script -qec 'stty rows 40 cols 100; ${command}' /dev/null >/dev/null`,
    );
    return (1000 * Number(user.read('time'))) / KEYS;
  });
  console.log(`${editor}, ${key}: ${times(comments / code)} the ${code.toFixed(1)} ms in code`);
}
