import { readdirSync } from 'node:fs';
import { inProject, readProjectFile } from '../../../scripts/project.js';

function noticeOf(folder: string): string {
  const { name } = JSON.parse(readProjectFile(`${folder}/package.json`)) as { name: string };
  const licence = readdirSync(inProject(folder)).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file to ship`);
  return `== ${name} ==\n\n${readProjectFile(`${folder}/${licence}`).trim()}\n`;
}

/** The licence of each package that one of the bundled files comes from. */
export function thirdPartyNotices(bundledFiles: string[]): string {
  const folders = bundledFiles.flatMap(
    (path) =>
      /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replace(/^\(disabled\):.*/, '')) ?? [],
  );
  return [...new Set([...new Set(folders)].map(noticeOf))].sort().join('\n');
}
