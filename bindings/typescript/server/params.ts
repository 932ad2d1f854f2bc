// The library types a message's parameters, but does not check them.

import { ErrorCodes, ResponseError, type Position, type Range } from 'vscode-languageserver';

export function requireParam(isValid: boolean, name: string, expected: string): asserts isValid {
  if (isValid) return;
  throw new ResponseError(ErrorCodes.InvalidParams, `\`${name}\` must be ${expected}`);
}

/** Undefined if `holder` is no object. */
export function fieldOf(holder: unknown, name: string): unknown {
  return typeof holder === 'object' && holder ? Reflect.get(holder, name) : undefined;
}

export function asText(value: unknown, name: string): string {
  requireParam(typeof value === 'string', name, 'a string');
  return value;
}

export function asInteger(value: unknown, name: string): number {
  requireParam(Number.isInteger(value), name, 'a whole number');
  return value as number;
}

export function asList(value: unknown, name: string): unknown[] {
  requireParam(Array.isArray(value), name, 'an array');
  return value;
}

export function asPosition(value: unknown, name: string): Position {
  const [line, character] = ['line', 'character'].map((field) => {
    const count = asInteger(fieldOf(value, field), `${name}.${field}`);
    requireParam(count >= 0, `${name}.${field}`, '0 or more');
    return count;
  });
  return { line, character };
}

export function asRange(value: unknown, name: string): Range {
  return {
    start: asPosition(fieldOf(value, 'start'), `${name}.start`),
    end: asPosition(fieldOf(value, 'end'), `${name}.end`),
  };
}

export function uriOf(params: unknown): string {
  return asText(fieldOf(fieldOf(params, 'textDocument'), 'uri'), 'textDocument.uri');
}

export function versionOf(params: unknown): number {
  return asInteger(fieldOf(fieldOf(params, 'textDocument'), 'version'), 'textDocument.version');
}
