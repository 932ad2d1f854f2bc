import { diagnostic, type Diagnostic } from '../../text/diagnostic.js';
import type { Tree } from '../../tree/tree.js';
import { firstFault } from './sections.js';

/** A tree with an error always draws one, even if nothing could explain it. */
export function withLastResort({ root }: Tree, diagnostics: Diagnostic[]): Diagnostic[] {
  if (!root.hasError || diagnostics.some(({ severity }) => severity === 'error'))
    return diagnostics;
  const fault = firstFault(root) ?? root;
  const message = fault.isMissing ? `Missing \`${fault.type}\`` : 'This cannot stand here';
  return [...diagnostics, diagnostic('syntax-error', fault, message)];
}
