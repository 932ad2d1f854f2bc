; For the released Helix 25.07.1, which refuses the scope "header" of queries/indents.scm.
; It indents only between brackets that are closed, as auto-pairs close them.

[
  (block)
  (declaration_list)
  (alternative_list)
  (case_list)
  (argument_list)
  (parameter_list)
  (implicit_parameter_list)
  (parenthesized_expression)
  (tuple_literal)
  (tuple_pattern)
  (struct_literal)
  (struct_pattern)
  (struct_type)
] @indent

["}" ")" "]"] @outdent
