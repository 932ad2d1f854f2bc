; lua/carbon/fold.lua adds runs of comments.

[
  (block)
  (declaration_list)
  (alternative_list)
  (case_list)
  (block_string_literal)
  (struct_literal)
  (struct_type)
  (argument_list)
  (parameter_list)
  (import_declaration)+
] @fold
