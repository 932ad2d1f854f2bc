import { overlaps, walk, type Node, type Range } from '../nodes.js';
import type { Dialect } from '../strings/dialect.js';
import type { Tree } from '../tree.js';
import { findUnpairedBraces } from './braces.js';
import { firstFault } from './damage.js';
import { declarationRules } from './declarations.js';
import { designRules } from './design-only.js';
import { byPosition, diagnostic, span, type Diagnostic } from './diagnostic.js';
import { findHabits } from './find-habits.js';
import { literalRules } from './literals.js';
import { numberRules } from './numbers.js';
import { allowFor2022, oldSpellingRules } from './old-spellings.js';
import { optionalRules } from './optional.js';
import { patternRules } from './patterns.js';
import { placementRules } from './placement.js';
import { precedenceRules } from './precedence.js';
import { checkRepaired } from './repair.js';
import type { RuleSet } from './rules.js';
import { spacingRules } from './spacing.js';
import { explainDamage } from './syntax.js';

/** These hold for a token wherever it stands. */
const TOKEN_RULES = [literalRules, numberRules];

const SHAPE_RULES = [
  precedenceRules,
  spacingRules,
  placementRules,
  declarationRules,
  patternRules,
  oldSpellingRules,
  designRules,
  optionalRules,
];

function checkNodes(tree: Tree, dialect: Dialect): Diagnostic[] {
  const { diagnostics, ranges: damaged } = explainDamage(tree);
  const checks = new Map<string, ((node: Node) => void)[]>();
  const register = (ruleSets: RuleSet[], skipped: Range[]): void => {
    const add = (found: Diagnostic): void => {
      if (!overlaps(skipped, span(found.start, 1))) diagnostics.push(found);
    };
    for (const ruleSet of ruleSets) {
      const rules = ruleSet({ dialect, add, report: (...args) => add(diagnostic(...args)) });
      for (const [type, rule] of Object.entries(rules)) {
        checks.set(type, [...(checks.get(type) ?? []), rule as (node: Node) => void]);
      }
    }
  };
  register(TOKEN_RULES, []);
  register(SHAPE_RULES, damaged);

  const visit = (node: Node): undefined => {
    const rules = checks.get(node.type);
    if (rules && !node.isMissing) for (const rule of rules) rule(node);
  };
  for (const item of tree.topLevel()) walk(item, visit);
  return diagnostics;
}

export function check(tree: Tree, dialect: Dialect): Diagnostic[] {
  const diagnostics = checkRepaired(tree, findHabits(tree), (plain) =>
    checkRepaired(plain, findUnpairedBraces(plain), (paired) => checkNodes(paired, dialect)),
  );
  if (tree.root.hasError && !diagnostics.some(({ severity }) => severity === 'error')) {
    const fault = firstFault(tree.root) ?? tree.root;
    const message = fault.isMissing ? `Missing \`${fault.type}\`` : 'This cannot stand here';
    diagnostics.push(diagnostic('syntax-error', fault, message));
  }
  return allowFor2022(diagnostics, tree.text).sort(byPosition);
}
