; Written by `npm run generate` from editors/neovim/queries/carbon/textobjects.scm. Do not edit.

[(function_declaration) (destructor_declaration) (lambda_expression)] @function.around

(function_declaration body: (block "{" (_)+ @function.inside "}"))
(destructor_declaration body: (block "{" (_)+ @function.inside "}"))
(lambda_expression body: (block "{" (_)+ @function.inside "}"))
(function_declaration body: (expression) @function.inside)
(lambda_expression body: (expression) @function.inside)

[
  (class_declaration)
  (choice_declaration)
  (interface_declaration)
  (constraint_declaration)
  (impl_declaration)
] @class.around

(declaration_list "{" (_)+ @class.inside "}")
(choice_declaration body: (alternative_list) @class.inside)

(comment) @comment.inside
(comment)+ @comment.around
