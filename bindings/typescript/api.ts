// What both entry points export, besides `load`.

export type { Carbon, LoadOptions } from './carbon.js';
export { CODES } from './diagnostics/diagnostic.js';
export type { Code, Diagnostic, Severity } from './diagnostics/diagnostic.js';
export type { Document, Edit } from './document.js';
export { dump, type DumpOptions } from './dump.js';
export type { Capture } from './generated/highlight-rules.js';
export type { FieldName, Supertypes, TokenType } from './generated/node-types.js';
export { stylesheet } from './theme.js';
export type { Highlight } from './highlight.js';
export { toHtml } from './html.js';
export type { Position } from './lines.js';
export type { NamedType, Node, NodeOf, NodeType, Range } from './nodes.js';
export type { OutlineItem } from './outline.js';
export { QueryError, type Match } from './query.js';
export type { RuntimeName } from './runtime.js';
export { decode, type Literal } from './strings/decode.js';
export type { Dialect, DialectOptions } from './strings/dialect.js';
export type { StringEntry } from './strings/list.js';
export { quote, type QuoteOptions } from './strings/quote.js';
export type { Interpolation, Part, Value } from './strings/value.js';
