// Presses keys in Neovim and Emacs. One run of the editor serves many sessions.

import { EMACS_BATCH, type User } from './setup.js';
import type { Key } from './typing.js';

export const CURSOR = '‸';

export interface Session {
  /** The file at the start, with `CURSOR` in it. The editor is ready to insert there. */
  text: string;
  keys: Key[];
  autoPairs?: boolean;
}

/** Returns each session's file after its keys. */
export type Keyboard = (user: User, sessions: Session[]) => string[];

function play(user: User, sessions: Session[], spell: (key: Key) => string, command: string) {
  const jobs = sessions.map(({ text, keys, autoPairs = false }, index) => {
    const file = `typed/${index}.carbon`;
    user.write(file, text.replace(CURSOR, ''));
    const offset = text.indexOf(CURSOR);
    const lines = text.slice(0, offset).split('\n');
    const [line, column] = [lines.length, lines[lines.length - 1].length];
    return { file, line, column, autoPairs, keys: keys.map(spell).join('') };
  });
  user.write('sessions.json', JSON.stringify(jobs));
  const output = user.shell(`cd; timeout 500 ${command} 2>&1`);
  if (/error|not built/i.test(output)) throw new Error(output);
  return jobs.map(({ file }) => user.read(file));
}

/** A string of several characters is in Neovim's own notation, such as `<Esc>o`. */
function spellForNeovim(key: Key): string {
  if (typeof key === 'string') return key === '<' ? '<lt>' : key;
  switch (key.action) {
    case 'enter':
      return key.isAfterComment ? '<CR><C-u>' : '<CR>';
    case 'plain':
      return `<C-v>${key.character}`;
    case 'pass-closer':
      return '<Esc>j^a';
    case 'pull-closer':
      return '<Esc><Cmd>+left<CR>gJi';
  }
}

const [CONTROL_D, CONTROL_F, CONTROL_Q, META] = ['\x04', '\x06', '\x11', '\x1b'];

function spellForEmacs(key: Key): string {
  if (typeof key === 'string') return key;
  switch (key.action) {
    case 'enter':
      return '\r';
    case 'plain':
      return CONTROL_Q + key.character;
    case 'pass-closer':
      return `${CONTROL_F}${META}m${CONTROL_F}`;
    case 'pull-closer':
      return `${CONTROL_D}${META}\\`;
  }
}

const FOLDER = '~/tree-sitter-carbon/test/editors';

export const typeInNeovim: Keyboard = (user, sessions) =>
  play(user, sessions, spellForNeovim, `nvim --headless -n -S ${FOLDER}/keyboard.lua -c 'qa!'`);

export const typeInEmacs: Keyboard = (user, sessions) =>
  play(user, sessions, spellForEmacs, `${EMACS_BATCH} -l ${FOLDER}/keyboard.el`);
