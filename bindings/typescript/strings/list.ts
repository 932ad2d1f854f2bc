import { mapOffsets } from '../text/diagnostic.js';
import { moved, type Range } from '../text/range.js';
import { collect, Memo } from '../tree/memo.js';
import { walkPart } from '../tree/parts.js';
import type { Tree } from '../tree/tree.js';
import { decode, isLiteral, type Literal } from './decode.js';
import type { Dialect } from './dialect.js';
import type { Value } from './value.js';

export interface StringEntry extends Range {
  fileType: string | undefined;
  value: Value;
}

function movedValue(value: Value, distance: number): Value {
  if (value.kind === 'bytes') return { ...value, bytes: value.bytes.slice() };
  if (value.kind !== 'error') return { ...value };
  return {
    ...value,
    errors: value.errors.map((error) => mapOffsets(error, (offset) => offset + distance)),
  };
}

export function createStringsMemo(): Memo<StringEntry> {
  return new Memo({
    move: (entry, by) => ({ ...moved(entry, by), value: movedValue(entry.value, by) }),
    holdsText: true,
    canKeep: ({ value }) => value.kind !== 'parts',
  });
}

export function entryOf(literal: Literal, dialect: Dialect): StringEntry {
  const { start, end } = literal;
  const fileType =
    literal.type === 'block_string_literal' ? literal.fields.file_type?.text : undefined;
  return { start, end, fileType, value: decode(literal, { dialect }) };
}

export function listStrings(tree: Tree, dialect: Dialect, memo?: Memo<StringEntry>): StringEntry[] {
  return collect(tree, memo, dialect, (part, entries) =>
    walkPart(part, (node) => {
      if (!isLiteral(node)) return true;
      entries.push(entryOf(node, dialect));
      return false;
    }),
  );
}
