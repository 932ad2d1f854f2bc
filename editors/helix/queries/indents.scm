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

(block_string_literal) @opaque
