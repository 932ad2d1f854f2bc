import { Language, Parser, Query, type Tree } from 'web-tree-sitter';
import { chunksOf, QUERY_FAULTS } from '../runtime.js';
import type { QueryFault, RawQuery, Runtime } from '../runtime.js';

/** A URL, a path in Node, or the module's bytes. */
export type WasmSource = string | URL | Uint8Array;

function compileQuery(language: Language, source: string): RawQuery | QueryFault {
  let query: Query;
  try {
    query = new Query(language, source);
  } catch (error) {
    const { kind, index } = error as { kind?: number; index?: number };
    if (kind === undefined || index === undefined) throw error;
    return { fault: QUERY_FAULTS[kind], offset: index };
  }
  // This runtime would ignore the predicate, where the native one refuses it.
  const unknown = query.predicates.flat().at(0);
  if (unknown) {
    query.delete();
    throw new Error(`Unknown query predicate \`#${unknown.operator}\``);
  }
  return {
    matches: (tree) =>
      query
        .matches((tree as Tree).rootNode)
        .map((match) => ({ ...match, pattern: match.patternIndex })),
    delete: () => query.delete(),
  };
}

// A second `Parser.init` during the first would start a second runtime.
let started: Promise<void> | undefined;

async function start(runtimeWasm: string | URL | undefined): Promise<void> {
  try {
    await (started ??= Parser.init(runtimeWasm ? { locateFile: () => String(runtimeWasm) } : {}));
  } catch (cause) {
    started = undefined;
    const advice = 'If it is served from elsewhere, pass its URL to load() as `runtimeWasm`.';
    throw new Error(`web-tree-sitter.wasm did not load. ${advice}`, { cause });
  }
}

async function loadLanguage(wasm: WasmSource): Promise<Language> {
  try {
    return await Language.load(wasm);
  } catch (cause) {
    const place = wasm instanceof Uint8Array ? 'the bytes given' : String(wasm);
    const advice = 'If it is elsewhere, pass its URL or bytes to load() as `wasm`.';
    throw new Error(`tree-sitter-carbon.wasm did not load from ${place}. ${advice}`, { cause });
  }
}

async function createRuntime(wasm: WasmSource, runtimeWasm?: string | URL): Promise<Runtime> {
  await start(runtimeWasm);
  const language = await loadLanguage(wasm);
  const parser = new Parser().setLanguage(language);
  return {
    name: 'wasm',
    parse(text, oldTree) {
      const tree = parser.parse(chunksOf(text), oldTree as Tree | undefined);
      if (!tree) throw new Error('The WASM runtime returned no tree');
      return tree;
    },
    compileQuery: (source) => compileQuery(language, source),
  };
}

// A loaded grammar cannot be unloaded, so each is loaded once.
const runtimes = new Map<string | Uint8Array, Runtime>();

export async function loadWasm(wasm: WasmSource, runtimeWasm?: string | URL): Promise<Runtime> {
  const key = wasm instanceof URL ? wasm.href : wasm;
  const runtime = runtimes.get(key) ?? (await createRuntime(wasm, runtimeWasm));
  runtimes.set(key, runtime);
  return runtime;
}
