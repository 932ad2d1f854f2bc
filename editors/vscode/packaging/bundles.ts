import { build, type BuildOptions } from 'esbuild';
import { inProject, ROOT } from '../../../scripts/project.js';
import { FILES } from '../source/names.js';

const BUNDLES: Record<string, BuildOptions> = {
  [FILES.desktop]: { platform: 'node' },
  [FILES.desktopServer]: { platform: 'node' },
  [FILES.web]: { platform: 'browser' },
  [FILES.webServer]: {
    platform: 'browser',
    // VS Code starts only classic workers. web-tree-sitter needs these three only in Node, or if it
    // is not told where its .wasm is.
    format: 'iife',
    define: { 'import.meta.url': 'self.location.href' },
    external: ['fs/promises', 'module'],
  },
};

/** Writes each bundle into `folder`, and returns the paths of all the files that went into them. */
export async function bundle(folder: string): Promise<string[]> {
  const results = await Promise.all(
    Object.entries(BUNDLES).map(([file, options]) =>
      build({
        absWorkingDir: ROOT,
        entryPoints: [inProject('editors/vscode/source', file.replace(/js$/, 'ts'))],
        outdir: folder,
        bundle: true,
        format: 'cjs',
        target: 'es2022',
        external: ['vscode'],
        minify: true,
        keepNames: true,
        ...options,
        metafile: true,
      }),
    ),
  );
  return results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
