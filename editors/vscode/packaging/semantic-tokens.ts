// The part of the manifest that gives the server's semantic tokens their colours.

import type { Capture } from '../../../bindings/typescript/node.js';
import { LEGEND, TOKENS } from '../../../bindings/typescript/server/token-types.js';
import { LANGUAGE } from '../source/names.js';
import { PLAIN_CODE, SCOPES } from './scopes.js';

/** Those of the legend that VS Code has already. */
const BUILT_IN_MODIFIERS = ['declaration', 'defaultLibrary', 'readonly'];

function scopesBySelector(): Record<string, string[]> {
  const scopes: Record<string, string[]> = {};
  for (const [capture, token] of Object.entries(TOKENS)) {
    if (!token) continue;
    const [selector, scope] = [token.join('.'), SCOPES[capture as Capture]];
    if (selector in scopes && scopes[selector][0] !== scope) {
      throw new Error(`@${capture} shares the token ${selector}, and so must share its scope`);
    }
    // A token with no colour would keep TextMate's, which is a string's after some unclosed blocks.
    scopes[selector] = [scope, PLAIN_CODE];
  }
  return scopes;
}

export function semanticTokens(): object {
  return {
    semanticTokenModifiers: LEGEND.tokenModifiers
      .filter((id) => !BUILT_IN_MODIFIERS.includes(id))
      .map((id) => ({ id, description: `Carbon: ${id}` })),
    semanticTokenScopes: [{ language: LANGUAGE, scopes: scopesBySelector() }],
  };
}
