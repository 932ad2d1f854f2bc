// Real editors, each release of Debian in a root of its own. It needs root rights and debootstrap.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, run } from '../../scripts/project.js';

const COMPILER = ['gcc', 'libc6-dev', 'make'];
const NEOVIM_PLUGIN = ['neovim-treesitter', 'tree-sitter-cli'];
const PACKAGES = {
  testing: [...COMPILER, ...NEOVIM_PLUGIN, 'neovim', 'hx', 'g++', 'emacs-nox', 'tmux'],
  trixie: [...COMPILER, 'neovim', 'tmux'],
};

export type Release = keyof typeof PACKAGES;

/** The mirror that this machine's own apt uses, if it is Debian. */
function mirror(): string[] {
  const format = ['--format', '$(REPO_URI)'];
  const uris = run('apt-get', ['indextargets', ...format, 'Origin: Debian', 'Label: Debian']);
  return uris.split('\n').filter(Boolean).slice(0, 1);
}

export class Debian {
  readonly root: string;

  constructor(readonly release: Release) {
    this.root = join(CACHE, `debian-${release}`);
  }

  install(): void {
    const marker = join(this.root, 'installed-packages');
    const packages = PACKAGES[this.release];
    if (existsSync(marker) && readFileSync(marker, 'utf8') === packages.join()) return;
    rmSync(this.root, { recursive: true, force: true });
    mkdirSync(this.root, { recursive: true });
    run('debootstrap', ['--variant=minbase', this.release, this.root, ...mirror()]);
    // debootstrap leaves its package lists, so there is nothing to update.
    this.shell(`apt-get install -y --no-install-recommends ${packages.join(' ')}`);
    writeFileSync(marker, packages.join());
  }

  /** Runs a script inside. Its mounts are private, and end with it. */
  shell(script: string, home = '/root'): string {
    const enter = `set -e
      mount --rbind /proc "$1/proc"
      mount --rbind /dev "$1/dev"
      exec chroot "$1" env -i HOME="$2" PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 \\
        DEBIAN_FRONTEND=noninteractive sh -ec "cd; $3"`;
    return run('unshare', ['--mount', 'sh', '-c', enter, 'sh', this.root, home, script], {
      stdio: ['ignore', 'pipe', 'pipe'],
    });
  }

  /** An empty home folder, as a new user has. Returns its path inside. */
  newHome(name: string): string {
    const home = `/home/${name}`;
    rmSync(join(this.root, home), { recursive: true, force: true });
    mkdirSync(join(this.root, home), { recursive: true });
    return home;
  }

  write(path: string, text: string): void {
    mkdirSync(join(this.root, path, '..'), { recursive: true });
    writeFileSync(join(this.root, path), text);
  }

  read(path: string): string {
    return readFileSync(join(this.root, path), 'utf8');
  }
}
