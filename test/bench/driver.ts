// Builds and runs driver.c, which counts memory and, under callgrind, instructions.

import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { cFilesOf, GRAMMARS } from '../../scripts/grammars.js';
import { inProject, NODE_RUNTIME, run, runtimeArguments } from '../../scripts/project.js';

export type Language = 'carbon' | 'swift' | 'go';

/** 0.25 is the runtime of the `tree-sitter` package and of many editors. */
export type RuntimeVersion = '0.25' | 'current';

const FOLDER = inProject('build/bench');
const PARSERS = [...GRAMMARS.flatMap(cFilesOf), 'node_modules/tree-sitter-go/src/parser.c'];

/** No npm package has the C source of the current runtime, but the Rust binding's tests use it. */
function currentRuntime(): string {
  const { packages } = JSON.parse(run('cargo', ['metadata', '--format-version=1'])) as {
    packages: { name: string; manifest_path: string }[];
  };
  const crate = packages.find(({ name }) => name === 'tree-sitter');
  if (!crate) throw new Error('Cargo.toml does not depend on tree-sitter');
  return dirname(crate.manifest_path);
}

export class Driver {
  readonly #program: string;

  constructor(version: RuntimeVersion) {
    this.#program = `${FOLDER}/driver-${version}`;
    mkdirSync(FOLDER, { recursive: true });
    const runtime = runtimeArguments(version === 'current' ? currentRuntime() : NODE_RUNTIME);
    run('cc', ['-O2', '-g', 'test/bench/driver.c', ...PARSERS, ...runtime, '-o', this.#program]);
  }

  /** The driver's arguments. Runs that overlap need different names. */
  #command(language: Language, source: string, name = 'input'): string[] {
    writeFileSync(`${FOLDER}/${name}`, source);
    return [language, `${FOLDER}/${name}`];
  }

  parse(language: Language, source: string): { peakBytes: number; hasError: boolean } {
    const [peakBytes, errors] = run(this.#program, this.#command(language, source)).split(' ');
    return { peakBytes: Number(peakBytes), hasError: Number(errors) > 0 };
  }

  /** Leaves the profile in build/bench/NAME.callgrind, for callgrind_annotate. */
  async instructions(language: Language, source: string, name: string = language): Promise<number> {
    const profile = `${FOLDER}/${name}.callgrind`;
    const options = ['--tool=callgrind', '--toggle-collect=parse'];
    const command = [this.#program, ...this.#command(language, source, name)];
    await promisify(execFile)('valgrind', [
      ...options,
      `--callgrind-out-file=${profile}`,
      ...command,
    ]);
    return Number(/^summary: (\d+)/m.exec(readFileSync(profile, 'utf8'))?.[1]);
  }
}
