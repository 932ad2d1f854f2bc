// The three cures that Swift's compiler offers for an interpolated optional, in its order.

import { insert, unsafeFix, type Fix } from '../../text/fix.js';
import type { Range } from '../../text/range.js';

/** `??` needs a value of the wrapped type. */
const FALLBACKS: readonly [wrapped: RegExp, value: string][] = [
  [/^(String|Substring)$/, '""'],
  [/^(U?Int(8|16|32|64)?|Double|Float|CGFloat|TimeInterval)$/, '0'],
  [/^Bool$/, 'false'],
];

function coalescing(wrapped = ''): string {
  const value = FALLBACKS.find(([names]) => names.test(wrapped))?.[1];
  return value === undefined ? '.map { String(describing: $0) } ?? ""' : ` ?? ${value}`;
}

/**
 * None is safe. The first two change the text. The last keeps it in a `String`, but the literal may be
 * of another type, such as a query that binds `nil` as `NULL`.
 */
export function fixesFor({ start, end }: Range, wrapped: string | undefined): Fix[] {
  return [
    unsafeFix('Add a `default:` (Swift 6.2)', insert(end, ', default: ""')),
    unsafeFix('Give a default with `??`', insert(end, coalescing(wrapped))),
    unsafeFix('Keep the wrapper, with `String(describing:)`', [
      insert(start, 'String(describing: '),
      insert(end, ')'),
    ]),
  ];
}
