// Finds a node's capture by queries/highlights.scm, compiled to rules. The query engine gives the
// same captures, but takes several times as long to hand them to JavaScript.

import { HIGHLIGHT_RULES, type Capture } from '../generated/highlight-rules.js';
import type { Language } from '../tree/language.js';
import type { Node } from '../tree/nodes.js';

/** What a rule asks of one node. */
export interface Step {
  /** `_` is any named node. */
  type: string;
  field?: string;
  /** A regular expression that the node's text must match. */
  text?: string;
  /** Each of these must hold for some child. */
  has?: Step[];
}

/** A step that rules share. They start at the captured node, and go up. */
export interface Branch<Name = string> {
  step: Step;
  /** Of the rule that ends here. The highest rank wins. */
  result?: { capture: Name; rank: number };
  parents?: Branch<Name>[];
}

type Result = Branch<Capture>['result'];

// These two repeat `Step` and `Branch` with every property present, which V8 reads faster.
interface Test {
  type: string;
  field: string | undefined;
  text: RegExp | undefined;
  has: Test[];
}

interface Matcher {
  test: Test;
  result: Result;
  parents: Matcher[];
}

function testOf({ type, field, text, has = [] }: Step): Test {
  const expression = text === undefined ? undefined : new RegExp(text);
  return { type, field, text: expression, has: has.map(testOf) };
}

function matcherOf({ step, result, parents = [] }: Branch<Capture>): Matcher {
  return { test: testOf(step), result, parents: parents.map(matcherOf) };
}

function passes(node: Node, { type, field, text, has }: Test): boolean {
  if (field !== undefined && node.field !== field) return false;
  // A parent is always named, but `_` matches no ERROR.
  if (type === '_' ? node.type === 'ERROR' : node.type !== type) return false;
  if (text && !text.test(node.text)) return false;
  for (const test of has) if (!node.children.some((child) => passes(child, test))) return false;
  return true;
}

function bestResult(node: Node, matchers: Matcher[], best: Result): Result {
  for (const { test, result, parents } of matchers) {
    if (!passes(node, test)) continue;
    if (result && (!best || result.rank > best.rank)) best = result;
    if (node.parent && parents.length > 0) best = bestResult(node.parent, parents, best);
  }
  return best;
}

function matchersByType(branches: Branch<Capture>[]): Map<string, Matcher[]> {
  const matchers = new Map<string, Matcher[]>();
  for (const branch of branches) {
    const { type } = branch.step;
    matchers.set(type, [...(matchers.get(type) ?? []), matcherOf(branch)]);
  }
  return matchers;
}

const MATCHERS = {
  carbon: matchersByType(HIGHLIGHT_RULES.carbon),
  swift: matchersByType(HIGHLIGHT_RULES.swift),
};

export function captureOf(node: Node, language: Language): Capture | undefined {
  const matchers = MATCHERS[language].get(node.type);
  return matchers && bestResult(node, matchers, undefined)?.capture;
}
