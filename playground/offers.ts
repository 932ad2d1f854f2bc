// A diagnostic's fixes, as the tooltip and the list both offer them.

import type { Diagnostic, Fix } from '../bindings/typescript/browser.js';

export interface Offer {
  label: string;
  className: string;
  accept: () => void;
}

export type OffersOf = (diagnostic: Diagnostic) => Offer[];

export function offersOf({ fixes = [] }: Diagnostic, apply: (fix: Fix) => void): Offer[] {
  return fixes.map((fix) => ({
    label: fix.safe ? fix.title : `${fix.title} (unsafe)`,
    className: fix.safe ? 'fix' : 'fix is-unsafe',
    accept: () => apply(fix),
  }));
}
