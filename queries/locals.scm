[
  (block)
  (alias_declaration)
  (class_declaration)
  (choice_declaration)
  (interface_declaration)
  (constraint_declaration)
  (impl_declaration)
  (function_declaration)
  (destructor_declaration)
  (lambda_expression)
  (for_statement)
  (match_case)
] @local.scope

(binding_pattern name: (identifier) @local.definition)
(binding_pattern name: (each_name name: (identifier) @local.definition))

; Through the supertype, so that the `x` of `a.x` is no reference.
(expression/identifier) @local.reference
(each_name name: (identifier) @local.reference)
