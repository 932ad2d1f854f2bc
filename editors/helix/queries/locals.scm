; Written by `npm run generate` from queries/locals.scm. Do not edit.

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

(expression/identifier) @local.reference
(each_name name: (identifier) @local.reference)

; From queries/highlights.scm.
(binding_pattern name: [(identifier) @local.definition.variable (each_name name: (identifier) @local.definition.variable)])
((binding_pattern name: (identifier) @local.definition.constant)
  (#match? @local.definition.constant "^[A-Z]"))
(class_declaration
  body: (declaration_list
    (variable_declaration pattern: (binding_pattern name: (identifier) @local.definition.variable.other.member))))
(parameter_list [(binding_pattern name: [(identifier) @local.definition.variable.parameter (each_name name: (identifier) @local.definition.variable.parameter)]) (_ [(binding_pattern name: [(identifier) @local.definition.variable.parameter (each_name name: (identifier) @local.definition.variable.parameter)]) (_ [(binding_pattern name: [(identifier) @local.definition.variable.parameter (each_name name: (identifier) @local.definition.variable.parameter)]) (_ [(binding_pattern name: [(identifier) @local.definition.variable.parameter (each_name name: (identifier) @local.definition.variable.parameter)]) (_ (binding_pattern name: [(identifier) @local.definition.variable.parameter (each_name name: (identifier) @local.definition.variable.parameter)]))])])])])
(implicit_parameter_list [(binding_pattern name: [(identifier) @local.definition.variable.parameter (each_name name: (identifier) @local.definition.variable.parameter)]) (_ [(binding_pattern name: [(identifier) @local.definition.variable.parameter (each_name name: (identifier) @local.definition.variable.parameter)]) (_ [(binding_pattern name: [(identifier) @local.definition.variable.parameter (each_name name: (identifier) @local.definition.variable.parameter)]) (_ [(binding_pattern name: [(identifier) @local.definition.variable.parameter (each_name name: (identifier) @local.definition.variable.parameter)]) (_ (binding_pattern name: [(identifier) @local.definition.variable.parameter (each_name name: (identifier) @local.definition.variable.parameter)]))])])])])
(alternative_pattern parameters: (parameter_list [(binding_pattern name: [(identifier) @local.definition.variable (each_name name: (identifier) @local.definition.variable)]) (_ [(binding_pattern name: [(identifier) @local.definition.variable (each_name name: (identifier) @local.definition.variable)]) (_ [(binding_pattern name: [(identifier) @local.definition.variable (each_name name: (identifier) @local.definition.variable)]) (_ [(binding_pattern name: [(identifier) @local.definition.variable (each_name name: (identifier) @local.definition.variable)]) (_ (binding_pattern name: [(identifier) @local.definition.variable (each_name name: (identifier) @local.definition.variable)]))])])])]))
((binding_pattern
  name: [(identifier) @local.definition.type (each_name name: (identifier) @local.definition.type)]
  type: (type_literal) @_type)
  (#match? @local.definition.type "^[A-Z]")
  (#match? @_type "^type$"))
((binding_pattern name: [(identifier) @local.definition.type (each_name name: (identifier) @local.definition.type)] type: [(where_expression) (binary_expression)])
  (#match? @local.definition.type "^[A-Z]"))
((binding_pattern name: [(identifier) @local.definition.type (each_name name: (identifier) @local.definition.type)] ":!" type: [(identifier) (member_expression) (call_expression)])
  (#match? @local.definition.type "^[A-Z]"))
((parameter_list [(binding_pattern name: [(identifier) @local.definition.type (each_name name: (identifier) @local.definition.type)] type: [(identifier) (member_expression) (call_expression)]) (_ (binding_pattern name: [(identifier) @local.definition.type (each_name name: (identifier) @local.definition.type)] type: [(identifier) (member_expression) (call_expression)]))])
  (#match? @local.definition.type "^[A-Z]"))
((implicit_parameter_list [(binding_pattern name: [(identifier) @local.definition.type (each_name name: (identifier) @local.definition.type)] type: [(identifier) (member_expression) (call_expression)]) (_ (binding_pattern name: [(identifier) @local.definition.type (each_name name: (identifier) @local.definition.type)] type: [(identifier) (member_expression) (call_expression)]))])
  (#match? @local.definition.type "^[A-Z]"))
((interface_declaration body: (declaration_list (let_declaration pattern: (binding_pattern name: [(identifier) @local.definition.type (each_name name: (identifier) @local.definition.type)] type: [(identifier) (member_expression) (call_expression)]))))
  (#match? @local.definition.type "^[A-Z]"))
