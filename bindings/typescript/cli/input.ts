// Finds and reads the files that the arguments name.

import { createReadStream, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES, type Language } from '../node.js';
import { MAX_SOURCE_MEBIBYTES } from '../text/limits.js';
import { UsageError } from './usage-error.js';

export const STANDARD_INPUT = '-';

/** A file to read, or why a file or folder could not even be listed. */
export type Input = { path: string; language: Language } | { path: string; error: unknown };

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EISDIR: 'is a folder',
  EROFS: 'is on a read-only file system',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'is larger than the system lets a file be',
  ELOOP: 'is a loop of symbolic links',
};

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}

/** Each language has the extension of its name. */
function languageByName(path: string): Language | undefined {
  return LANGUAGES.find((language) => path.toLowerCase().endsWith(`.${language}`));
}

// Links to folders are not followed, as they can form a loop.
function listFolder(folder: string, language: Language): Input[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory())
          return /^\.|^node_modules$/.test(entry.name) ? [] : listFolder(path, language);
        const isFile = entry.isFile() || entry.isSymbolicLink();
        return isFile && languageByName(entry.name) === language ? [{ path, language }] : [];
      });
  } catch (error) {
    return [{ path: folder, error }];
  }
}

function describeEmptyFolder(folder: string, language: Language): string {
  const other = LANGUAGES.find((name) => name !== language && listFolder(folder, name).length > 0);
  const hint = other ? `; for its .${other} files, pass --language ${other}` : '';
  return `holds no .${language} files${hint}`;
}

export function listInputs(path: string, chosen: Language | undefined): Input[] {
  const language = chosen ?? 'carbon';
  try {
    if (path === STANDARD_INPUT || !statSync(path).isDirectory()) {
      return [{ path, language: chosen ?? languageByName(path) ?? language }];
    }
  } catch (error) {
    return [{ path, error }];
  }
  const inputs = listFolder(path, language);
  if (inputs.length > 0) return inputs;
  return [{ path, error: new UsageError(describeEmptyFolder(path, language)) }];
}

/** Stops at the limit, so that an endless stream is refused too. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const stream = path === STANDARD_INPUT ? process.stdin : createReadStream(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_SOURCE_MEBIBYTES * 2 ** 20) {
      throw new UsageError(`is larger than the limit of ${MAX_SOURCE_MEBIBYTES} MiB`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
