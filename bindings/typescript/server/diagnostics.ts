import * as Protocol from 'vscode-languageserver';
import type { Diagnostic } from '../api.js';
import type { Positions } from './positions.js';

export const SERVER_NAME = 'carbon-syntax';

const SEVERITIES = {
  error: Protocol.DiagnosticSeverity.Error,
  warning: Protocol.DiagnosticSeverity.Warning,
};

export function toProtocol(found: Diagnostic, positions: Positions): Protocol.Diagnostic {
  const { severity, code, message } = found;
  const range = positions.rangeOf(found);
  return { range, severity: SEVERITIES[severity], code, source: SERVER_NAME, message };
}
