// Which other spellings of a literal are offered. Each keeps the value and the interpolations.

import type { Edit } from '../text/edits.js';
import { replace } from '../text/fix.js';
import { lineBreakNear } from '../text/lines.js';
import type { Node } from '../tree/nodes.js';
import { decode } from './decode.js';
import { runLength, type StringLiteral } from './delimiters.js';
import { dialectOf, type Dialect, type DialectOptions } from './dialect.js';
import { draftOf, valueFragments } from './fragments.js';
import { stringsAt } from './locate.js';
import { closerMargin, moveMargin, properMargin, requireBlanks } from './margin.js';
import { draftBlock, draftLine, fewestHashes, spell, type Draft } from './spelling.js';

export interface Refactoring {
  readonly kind: 'to-raw' | 'to-plain' | 'to-block' | 'to-line' | 'move-margin';
  readonly title: string;
  /** Sorted and apart, ready for `applyEdits`. */
  readonly edits: readonly Edit[];
}

export interface RefactoringOptions extends DialectOptions {
  /** One level of indentation. The default is two spaces. */
  unit?: string;
}

interface Subject {
  literal: StringLiteral;
  /** The literal whose interpolation holds it. */
  outer: StringLiteral | undefined;
  hashes: number;
  /** As it is written. */
  draft: Draft;
  dialect: Dialect;
  /** Where its margin belongs, as a block. */
  margin: string;
}

/** More are harder to read than escapes. As each escape repeats them, this also bounds the result. */
const MOST_HASHES = 16;

/** `#"""a"#` reads as a block's opener, and to Swift it is one if an interpolation breaks its line. */
function resemblesBlock({ quotes, content }: Draft): boolean {
  const [first] = content;
  if (quotes !== '"' || typeof first !== 'string') return false;
  return first.startsWith('""') || (first === '"' && content.length === 1);
}

function canBeRaw(draft: Draft, hashes: number): boolean {
  return hashes <= MOST_HASHES && !resemblesBlock(draft);
}

function toRaw({ literal, hashes, draft }: Subject): Refactoring | undefined {
  const needed = fewestHashes(draft);
  const fewest = Math.max(1, needed);
  const isGain = hashes === 0 ? needed > 0 : fewest < hashes;
  if (!isGain || !canBeRaw(draft, fewest)) return undefined;
  const title = hashes === 0 ? 'Convert to a raw string' : 'Use the fewest `#`';
  return { kind: 'to-raw', title, edits: [replace(literal, spell(draft, fewest))] };
}

function escapesLastBreak(literal: StringLiteral): boolean {
  if (literal.type !== 'block_string_literal') return false;
  const last = literal.fields.content?.children.findLast(({ type }) => type !== 'indentation');
  return last?.end === closerMargin(literal).start;
}

function toPlain({ literal, hashes, draft, dialect }: Subject): Refactoring | undefined {
  // Swift lets only a raw block escape its last line break.
  if (hashes === 0 || (dialect === 'swift' && escapesLastBreak(literal))) return undefined;
  const edits = [replace(literal, spell(draft, 0))];
  return { kind: 'to-plain', title: 'Convert to a plain string', edits };
}

/** A plain literal stays plain, and a raw one gets the `#` that its new shape needs. */
function reshape({ literal, hashes }: Subject, draft: Draft): Edit[] {
  const fewest = hashes === 0 ? 0 : fewestHashes(draft);
  return [replace(literal, spell(draft, canBeRaw(draft, fewest) ? fewest : 0))];
}

function hasMultilineInterpolation({ fields: { content } }: StringLiteral): boolean {
  const children = content?.children ?? [];
  return children.some((child) => child.type === 'interpolation' && /[\r\n]/.test(child.text));
}

/** The name of a library, or of a builtin as in `fn Add() = "int.add";`. In an `ERROR` it may be one. */
function mayBeName({ field, parent }: StringLiteral): boolean {
  if (field === 'library' || parent?.type === 'ERROR') return true;
  return field === 'value' && parent?.type === 'function_declaration';
}

function toBlock(subject: Subject): Refactoring | undefined {
  const { literal, outer, dialect, margin } = subject;
  if (literal.type !== 'string_literal' || !literal.fields.content) return undefined;
  if (outer?.type === 'string_literal' || mayBeName(literal)) return undefined;
  if (hasMultilineInterpolation(literal)) return undefined;
  const lineBreak = lineBreakNear(literal.source, literal.start);
  const draft = draftBlock(valueFragments(literal, dialect), { dialect, margin, lineBreak });
  return { kind: 'to-block', title: 'Convert to a block string', edits: reshape(subject, draft) };
}

function toLine(subject: Subject): Refactoring | undefined {
  const { literal, dialect } = subject;
  if (literal.type !== 'block_string_literal') return undefined;
  // One line has no place for a file type or a comment.
  if (subject.draft.openingLine.trim() || hasMultilineInterpolation(literal)) return undefined;
  const draft = draftLine(valueFragments(literal, dialect));
  return { kind: 'to-line', title: 'Convert to a one-line string', edits: reshape(subject, draft) };
}

function toProperMargin({ literal, margin, dialect }: Subject): Refactoring | undefined {
  if (literal.type !== 'block_string_literal') return undefined;
  const edits = moveMargin(literal, margin, dialect);
  if (edits.length === 0) return undefined;
  return { kind: 'move-margin', title: 'Move the margin under the statement', edits };
}

/** In `r"a"` and `"a""b"` the literal is part of a mistake, and a new `#` would join its neighbour. */
function isGlued({ source, start, end }: StringLiteral): boolean {
  return /[\w"'#@$\\]/.test(source.charAt(start - 1) + source.charAt(end));
}

export function refactorings(
  root: Node,
  offset: number,
  options: RefactoringOptions = {},
): Refactoring[] {
  const dialect = dialectOf(options);
  const { unit = '  ' } = options;
  requireBlanks(unit, 'unit');
  const nest = stringsAt(root, offset);
  const literal = nest.at(-1);
  if (!literal || isGlued(literal)) return [];
  // The outermost has the errors of those in it.
  if (decode(nest[0], { dialect }).kind === 'error') return [];
  const subject: Subject = {
    literal,
    outer: nest.at(-2),
    hashes: runLength(literal.source, literal.start, '#'),
    draft: draftOf(literal),
    dialect,
    margin: properMargin(literal, unit, dialect),
  };
  return [toRaw, toPlain, toBlock, toLine, toProperMargin].flatMap((offer) => offer(subject) ?? []);
}
