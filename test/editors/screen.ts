// Reads what an editor shows in tmux.

import type { User } from './setup.js';

export interface Screen {
  text: string;
  ansi: string;
  /** The colour of the first `word` that stands after `after`, which must be one colour. */
  colorOf(word: string, after?: string): string;
}

function foregroundAfter(codes: string, current: string): string {
  const parts = codes.split(';');
  for (let code; (code = parts.shift()) !== undefined;) {
    const extended = /^[345]8$/.test(code) ? parts.splice(0, parts[0] === '2' ? 4 : 2) : [];
    if (/^(0?|39)$/.test(code)) current = 'default';
    else if (/^[39]\d$/.test(code)) current = [code, ...extended].join(';');
  }
  return current;
}

export function parseScreen(ansi: string): Screen {
  let text = '';
  let color = 'default';
  const colors: string[] = [];
  for (const [index, piece] of ansi.split('\x1b[').entries()) {
    const end = index === 0 ? -1 : piece.indexOf('m');
    if (index > 0) color = foregroundAfter(piece.slice(0, end), color);
    text += piece.slice(end + 1);
    while (colors.length < text.length) colors.push(color);
  }
  function colorOf(word: string, after = ''): string {
    const start = text.indexOf(after + word) + after.length;
    const found = new Set(colors.slice(start, start + word.length));
    if (start < after.length || found.size !== 1)
      throw new Error(`"${word}" has no one colour in\n${text}`);
    return colors[start];
  }
  return { text, ansi, colorOf };
}

/** Starts `command`, and sends each group of keys once the screen has settled. */
export function showInTmux(user: User, command: string, keys: string[] = [], rows = 40): Screen {
  const script = `
    settle() {
      same=0; last=
      for attempt in $(seq 200); do
        sleep 0.2; now=$(tmux capture-pane -ep)
        if [ -n "$now" ] && [ "$now" = "$last" ]; then same=$((same + 1)); else same=0; fi
        last=$now
        if [ $same -ge $1 ]; then return; fi
      done
    }
    trap 'tmux kill-server' EXIT
    export TMUX_TMPDIR=$HOME
    tmux -u new-session -d -x 100 -y ${rows} 'COLORTERM=truecolor ${command}'
    settle 10
    ${keys.map((group) => `tmux send-keys ${group}; settle 4`).join('\n')}
    tmux capture-pane -ep`;
  return parseScreen(user.shell(script));
}
