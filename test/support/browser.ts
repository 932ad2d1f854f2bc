import { chromium, type Browser } from 'playwright-core';
import { run } from '../../scripts/project.js';

/** The Chromium that CHROMIUM names, or else the one on PATH. */
export function launchChromium(moreArguments: string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? run('sh', ['-c', 'command -v chromium']).trim(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      ...moreArguments,
    ],
  });
}
