import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { VSIX } from '../packaging/paths.js';

/** Writes the files into a new folder outside the clone, where no node_modules can be found. */
export function temporaryFolder(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), 'carbon-vscode-'));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** The files of the .vsix. The extension is those under `extension/`. */
export function packedFiles(): Record<string, Uint8Array> {
  return unzipSync(readFileSync(VSIX));
}
