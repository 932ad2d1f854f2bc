// Our parser against tree-sitter-go, and the typed layer against the bare parse.

import { cpus } from 'node:os';
import NativeParser from 'tree-sitter';
import Go from 'tree-sitter-go';
import { Language, Parser as WasmParser } from 'web-tree-sitter';
import Carbon from '../../bindings/node/index.cjs';
import { load, toHtml, type Document, type RuntimeName } from '../../bindings/typescript/node.js';
import { inProject } from '../../scripts/project.js';
import { Driver } from './driver.js';
import { generateProgram } from './program.js';
import { collectGarbage, race, report, times } from './timing.js';

const LINES = 100_000;
const programs = { carbon: generateProgram('carbon', LINES), go: generateProgram('go', LINES) };

type Parse = (text: string) => { rootNode: { hasError: boolean }; delete?(): void } | null;

async function bareParsers(runtime: RuntimeName): Promise<Parse[]> {
  if (runtime === 'native') {
    return [Carbon, Go as NativeParser.Language].map((language) => {
      const parser = new NativeParser();
      parser.setLanguage(language);
      return (text) => parser.parse(text);
    });
  }
  await WasmParser.init();
  const paths = ['tree-sitter-carbon.wasm', 'node_modules/tree-sitter-go/tree-sitter-go.wasm'];
  const languages = await Promise.all(paths.map((path) => Language.load(inProject(path))));
  return languages.map((language) => {
    const parser = new WasmParser().setLanguage(language);
    return (text) => parser.parse(text);
  });
}

function requireClean(parse: Parse, text: string): void {
  const tree = parse(text);
  if (tree?.rootNode.hasError !== false) throw new Error('The generated program does not parse');
  tree.delete?.();
}

async function compareOn(runtime: RuntimeName): Promise<void> {
  const carbon = await load({ runtime });
  const [parseCarbon, parseGo] = await bareParsers(runtime);
  requireClean(parseCarbon, programs.carbon);
  requireClean(parseGo, programs.go);

  const edited = carbon.parse(programs.carbon);
  const start = programs.carbon.indexOf('total', programs.carbon.length / 2);
  const small = generateProgram('carbon', LINES / 10);
  const after = (text: string, use: (document: Document) => unknown) => () => {
    const document = carbon.parse(text);
    use(document);
    return { delete: () => document.free() };
  };
  const check = (document: Document): unknown => document.check();
  const highlight = (document: Document): unknown => toHtml(document.text, document.highlight());

  const best = await race({
    go: () => parseGo(programs.go),
    parse: () => parseCarbon(programs.carbon),
    reparse: () => edited.edit({ start, end: start, text: 'x' }),
    check: after(programs.carbon, check),
    highlight: after(programs.carbon, highlight),
    smallCheck: after(small, check),
    smallHighlight: after(small, highlight),
  });
  edited.free();

  const speed = best.go / best.parse;
  const perByte = (speed * programs.carbon.length) / programs.go.length;
  console.log(
    `\n${runtime}: ${best.parse.toFixed(0)} ms for Carbon, ${best.go.toFixed(0)} ms for Go`,
  );
  report('speed against tree-sitter-go', `${times(speed)}, ${times(perByte)} a byte`, '', true);
  const reparse = best.parse / best.reparse;
  report(
    'one-character reparse, faster than a parse',
    times(reparse),
    'at least 50×',
    reparse >= 50,
  );
  for (const [name, large, tenth, most] of [
    ['check', best.check, best.smallCheck, 3],
    ['highlight to HTML', best.highlight, best.smallHighlight, 5],
  ] as const) {
    report(
      `parse and ${name}, against a parse`,
      times(large / best.parse),
      `at most ${most}×`,
      large <= most * best.parse,
    );
    report(
      '  against a tenth of the lines',
      times(large / tenth),
      'at most 12×',
      large <= 12 * tenth,
    );
  }
}

function compareMemory(): void {
  const driver = new Driver('0.25');
  const [carbon, go] = (['carbon', 'go'] as const).map(
    (name) => driver.parse(name, programs[name]).peakBytes,
  );
  const figure = `${(carbon / programs.carbon.length).toFixed(1)}, Go ${(go / programs.go.length).toFixed(1)}`;
  console.log('\nmemory');
  report('peak bytes for each source byte', figure, 'no more than Go', carbon <= go);
}

/** WASM memory never shrinks, so this runs before anything large is parsed. */
async function measureWasmGrowth(): Promise<void> {
  const carbon = await load({ runtime: 'wasm' });
  const text = `${generateProgram('carbon', 50)}fn Broken( { /* "`;
  const memoryAfter = async (documents: number): Promise<number> => {
    for (let count = 0; count < documents; count++) {
      const document = carbon.parse(text);
      document.edit({ start: 0, end: 0, text: ' ' });
      document.query('(comment) @comment');
      if (count % 10 === 0) document.check();
      document.free();
    }
    await collectGarbage();
    const { external, arrayBuffers } = process.memoryUsage();
    return external - arrayBuffers;
  };
  const before = await memoryAfter(100);
  const growth = Math.round(((await memoryAfter(10_000)) - before) / 2 ** 16);
  report('WASM memory after 10,000 more documents', `${growth} pages more`, 'none', growth <= 0);
}

console.log(`${LINES} lines; Node ${process.version}; ${cpus().length} × ${cpus()[0].model}\n`);
await measureWasmGrowth();
await compareOn('native');
await compareOn('wasm');
compareMemory();
