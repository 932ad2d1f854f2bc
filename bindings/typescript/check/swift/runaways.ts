// A comment or a regex with no closer leaves no error in the tree, but hides the literals after it.

import { runLength } from '../../strings/delimiters.js';
import { diagnostic, type Diagnostic } from '../../text/diagnostic.js';
import { shorten } from '../../text/printable.js';
import { span } from '../../text/range.js';
import type { Node } from '../../tree/nodes.js';

function unclosedComment({ source, start, end, text }: Node): Diagnostic | undefined {
  if (end < source.length || !text.startsWith('/*')) return undefined;
  let depth = 0;
  for (const [mark] of text.matchAll(/\/\*|\*\//g)) depth += mark === '/*' ? 1 : -1;
  if (depth === 0) return undefined;
  const need = text.includes('*/') ? 'comments nest, so each `/*` in it needs' : 'it needs';
  const message = `This comment is not closed: ${need} \`*/\``;
  return diagnostic('unterminated-comment', span(start, 2), message);
}

function unclosedRegex({ start, text }: Node): Diagnostic | undefined {
  const hashes = runLength(text, 0, '#');
  const closer = `/${'#'.repeat(hashes)}`;
  const withoutEscapes = text.slice(closer.length).replace(/\\./g, '_');
  if (hashes === 0 || withoutEscapes.endsWith(closer)) return undefined;
  const message = `This regex is not closed: it needs \`${shorten(closer, 20)}\``;
  return diagnostic('unterminated-regex', span(start, closer.length), message);
}

export function runawayAt(node: Node): Diagnostic | undefined {
  if (node.type === 'comment') return unclosedComment(node);
  return node.type === 'regex_literal' ? unclosedRegex(node) : undefined;
}
