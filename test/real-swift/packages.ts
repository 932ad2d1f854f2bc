// Other people's code, fetched from npm into the cache. No install script runs.

import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, run } from '../../scripts/project.js';

const FOLDER = join(CACHE, 'swift');

export const PEER_GRAMMAR = 'tree-sitter-swift@0.7.1';

export const SWIFT_PACKAGES = [
  'expo-modules-core@59.0.1',
  'expo-modules-jsi@59.0.1',
  'expo-dev-menu@58.0.13',
  'expo-updates@58.0.23',
  '@capacitor/ios@9.1.0',
  '@rnmapbox/maps@10.3.5',
  '@stripe/stripe-react-native@0.81.0',
  'agent-device@0.21.36',
  'node-swift@1.4.0',
  'react-native-video@6.19.3',
];

/** The folder that holds the files of the package. */
export function unpacked(nameAndVersion: string): string {
  const folder = join(FOLDER, nameAndVersion.replace('/', '+'));
  if (existsSync(folder)) return folder;
  console.error(`Fetching ${nameAndVersion}`);
  mkdirSync(FOLDER, { recursive: true });
  // An interrupted run must not leave half a package under the final name.
  const cwd = mkdtempSync(join(FOLDER, 'partial-'));
  try {
    const tarball = run('npm', ['pack', '--silent', '--ignore-scripts', nameAndVersion], { cwd });
    run('tar', ['-xzf', tarball.trim()], { cwd });
    renameSync(join(cwd, 'package'), folder);
  } finally {
    rmSync(cwd, { recursive: true });
  }
  return folder;
}
