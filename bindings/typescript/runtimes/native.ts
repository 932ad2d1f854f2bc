import type Parser from 'tree-sitter';
import { CHUNK_SIZE, chunksOf, QUERY_FAULTS } from '../runtime.js';
import type { QueryFault, RawMatch, RawQuery, RawTree, Runtime } from '../runtime.js';

function describeFault(error: unknown, source: string): QueryFault {
  const [, name, bytes] = /TSQueryError(\w+) at position (\d+)/.exec(String(error)) ?? [];
  const fault = QUERY_FAULTS.find((known) => known === name);
  if (!fault) throw error;
  return { fault, offset: Buffer.from(source).toString('utf8', 0, Number(bytes) - 1).length };
}

export function nativeRuntime(NativeParser: typeof Parser, language: Parser.Language): Runtime {
  const parser = new NativeParser();
  parser.setLanguage(language);
  return {
    name: 'native',
    parse: (text, oldTree) =>
      parser.parse(chunksOf(text), oldTree as Parser.Tree | undefined, {
        bufferSize: CHUNK_SIZE + 1,
      }) satisfies RawTree,
    compileQuery(source): RawQuery | QueryFault {
      try {
        // The runtime crashes on a fault at offset 0, which it takes for success.
        const query = new NativeParser.Query(language, `\n${source}`);
        return { matches: (tree): RawMatch[] => query.matches((tree as Parser.Tree).rootNode) };
      } catch (error) {
        return describeFault(error, source);
      }
    },
  };
}
