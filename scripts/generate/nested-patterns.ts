// Writes the patterns that must hold at any depth. The query language has no
// recursion and no macros, so each of these spells out its levels, once for each place.

/** Enough for five generics in one another: a call takes two levels, and `Core.` one. */
const TYPE_DEPTH = 10;
/** Enough for `unused var (a: A, (b: B, c: C))`. */
const PATTERN_DEPTH = 4;
/** In spaces or tabs. */
const WIDEST_INDENTATION = 32;

/** Where a type stands: at `•`. */
const TYPE_PLACES = [
  '(_ type: •)',
  '(_ return_type: •)',
  '(_ constraint: •)',
  '(_ operator: "as" right: •)',
  '(unary_expression operator: ["const" "partial" "like"] operand: •)',
  '(class_declaration base: •)',
  '(alias_declaration value: •)',
  '(where_declaration value: •)',
  '(observe_declaration operand: •)',
  '(requirement •)',
];

/** `target`, or anything that holds it at most `depth` levels down. */
function within(depth: number, target: string): string {
  return depth === 0 ? target : `[${target} (_ ${within(depth - 1, target)})]`;
}

function capitalised(capture: string, pattern: string, ...predicates: string[]): string {
  return `(${[pattern, `(#match? ${capture} "^[A-Z]")`, ...predicates].join('\n  ')})`;
}

const fill = (place: string, pattern: string): string => place.replaceAll('•', pattern);

const bindingName = (capture: string): string =>
  `name: [(identifier) ${capture} (each_name name: (identifier) ${capture})]`;

function types(): string[] {
  const names = within(TYPE_DEPTH, '(identifier) @type');
  const valueOfTypeType = `(_ pattern: (binding_pattern type: (type_literal) @_type) value: ${names})`;
  return [
    ...TYPE_PLACES.map((place) => capitalised('@type', fill(place, names))),
    capitalised('@type', valueOfTypeType, '(#match? @_type "^type$")'),
  ];
}

function parameters(): string[] {
  const bindings = (capture: string): string =>
    within(PATTERN_DEPTH, `(binding_pattern ${bindingName(capture)})`);
  return [
    `(parameter_list ${bindings('@variable.parameter')})`,
    `(implicit_parameter_list ${bindings('@variable.parameter')})`,
    // `case .Some(x: i32)` holds a parameter list too.
    `(alternative_pattern parameters: (parameter_list ${bindings('@variable')}))`,
  ];
}

function facets(): string[] {
  const facet = 'type: [(identifier) (member_expression) (call_expression)]';
  const binding = `(binding_pattern ${bindingName('@type')} ${facet})`;
  return [
    `(binding_pattern ${bindingName('@type')} type: [(where_expression) (binary_expression)])`,
    `(binding_pattern ${bindingName('@type')} ":!" ${facet})`,
    `(parameter_list ${within(1, binding)})`,
    `(implicit_parameter_list ${within(1, binding)})`,
    `(interface_declaration body: (declaration_list (let_declaration pattern: ${binding})))`,
  ].map((pattern) => capitalised('@type', pattern));
}

/** The `I` of `I`, `N.I`, `I(T)`, `N.I(T)`, each of them also in `I & J` and before `where`. */
function supertypes(): string[] {
  // Lists without their brackets: the engine loses alternatives that stand directly in others.
  const name = '(identifier) @name (member_expression member: (identifier) @name)';
  const one = `${name} (call_expression function: [${name}])`;
  const several = `${one} (binary_expression [${one} (binary_expression [${one}])])`;
  return [
    `(impl_declaration constraint: [${several} (where_expression type: [${several}])]) @reference.implementation`,
    `(base_declaration type: [${one}]) @reference.class`,
    `(class_declaration base: [${one}] @reference.class)`,
  ];
}

function usesOfTypes(): string[] {
  const name = '(identifier) @name @reference.type';
  return [
    ...TYPE_PLACES.map((place) => fill(place, within(TYPE_DEPTH, name))),
    `(_ [object: ${name} qualifier: ${name}])`,
  ].map((pattern) => capitalised('@name', pattern, '(#not-match? @name "^(Core|Cpp)$")'));
}

function unmovedClosers(): string[] {
  // Helix's regular expressions have no back references, so this one spells out each width.
  const widths = Array.from({ length: WIDEST_INDENTATION }, (_, index) => `[ \\t]{${index + 1}}`);
  const alike = widths.map((width) => `${width}\\\\S[\\\\s\\\\S]*\\n${width}`).join('|');
  return [`((_ "{" "}" @indent) @_braces\n  (#match? @_braces "^[{].*[\\r\\n]+(${alike})[}]$"))`];
}

const PARTS: Record<string, () => string[]> = {
  types,
  parameters,
  facets,
  supertypes,
  'uses of types': usesOfTypes,
  'unmoved closers': unmovedClosers,
};

/** Rewrites what stands between `; Generated: NAME` and `; End of generated`. */
export function withNestedPatterns(query: string): string {
  return query.replace(
    /^(; Generated: (.*)\n)[^]*?^(?=; End of generated$)/gm,
    (_, heading: string, name: string) => {
      if (!Object.hasOwn(PARTS, name)) throw new Error(`No patterns are generated as "${name}"`);
      return `${heading}${PARTS[name]().join('\n')}\n`;
    },
  );
}
