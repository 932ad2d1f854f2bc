import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { inProject, run } from '../../scripts/project.js';

/** A folder outside the checkout, which is removed after the file's tests. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'tree-sitter-carbon-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** What a clone would hold if the work tree were committed. */
export function copyProjectTo(folder: string): string {
  const paths = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split(
    '\0',
  );
  for (const path of paths) {
    if (path && existsSync(inProject(path))) cpSync(inProject(path), join(folder, path));
  }
  return folder;
}
