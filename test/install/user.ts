// What the install tests share: a user's project outside the checkout.

import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject, run } from '../../scripts/project.js';
import { launchChromium } from '../support/browser.js';

// `npm run` passes this project's settings on in the environment, and a user has none of them.
const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_/.test(name)),
);

/** Runs programs in `folder` as a user's shell would. */
export const runnerIn =
  (folder: string, variables: Record<string, string> = {}) =>
  (command: string, ...args: string[]): string =>
    run(command, args, { cwd: folder, env: { ...userEnvironment, ...variables } });

/** Packs the package to `tarball`, and returns the paths in it. */
export function pack(tarball: string): string[] {
  const folder = join(tarball, '..');
  const [{ filename, files }] = JSON.parse(
    run('npm', ['pack', '--json', '--pack-destination', folder]),
  ) as { filename: string; files: { path: string }[] }[];
  cpSync(join(folder, filename), tarball);
  return files.map(({ path }) => path);
}

export function createConsumer(folder: string): void {
  cpSync(inProject('test/install/consumer'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
}

export const WORKING_PAGE = 'page: wasm function_declaration; worker: wasm function_declaration';

interface Server {
  resolvedUrls: { local: string[] } | null;
  close(): Promise<void>;
}

/** What consumer/page.mjs shows in Chromium. Closes the server. */
export async function textOfPage(server: Server): Promise<string> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(String(server.resolvedUrls?.local[0]));
    return await page.locator('body:has-text("worker")').innerText({ timeout: 60_000 });
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
