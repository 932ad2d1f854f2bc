; Written by `npm run generate` from queries/highlights.scm. Do not edit.

(identifier) @variable

((identifier) @type
  (#match? @type "^[A-Z]"))

(member_expression member: (identifier) @variable.member)
(designator name: (identifier) @variable.member)

[
  (field_initializer name: (identifier) @variable.member)
  (field_type name: (identifier) @variable.member)
  (field_form name: (identifier) @variable.member)
  (field_pattern name: (identifier) @variable.member)
]

(class_declaration
  body: (declaration_list
    (variable_declaration pattern: (binding_pattern name: (identifier) @variable.member))))

(parameter_list
  [
    (binding_pattern name: (identifier) @variable.parameter)
    (var_pattern (binding_pattern name: (identifier) @variable.parameter))
    (unused_pattern (binding_pattern name: (identifier) @variable.parameter))
    (default_value_pattern (binding_pattern name: (identifier) @variable.parameter))
  ])

[(self) (positional_parameter) (wildcard)] @variable.builtin

((member_expression member: (identifier) @type)
  (#match? @type "^[A-Z]"))

((designator name: (identifier) @type)
  (#match? @type "^[A-Z]"))

((binding_pattern name: (identifier) @type)
  (#match? @type "^[A-Z]"))

[
  (class_declaration name: (identifier) @type)
  (choice_declaration name: (identifier) @type)
  (interface_declaration name: (identifier) @type)
  (constraint_declaration name: (identifier) @type)
  (parameterized_name name: (identifier) @type)
  (qualified_name qualifier: (identifier) @type)
  (binding_pattern type: (identifier) @type)
  (pointer_type type: (identifier) @type)
  (function_declaration return_type: (identifier) @type)
  (impl_declaration type: (identifier) @type)
  (impl_declaration constraint: (identifier) @type)
]

[(type_literal) (self_type)] @type.builtin
(array_type "array" @type.builtin)

[
  (package_declaration name: (identifier) @module)
  (import_declaration name: (identifier) @module)
  (namespace_declaration name: (identifier) @module)
  (inline_declaration name: (identifier) @module)
]

((identifier) @module
  (#match? @module "^(Core|Cpp)$"))

(call_expression function: (identifier) @function.call)
(call_expression function: (member_expression member: (identifier) @function.method.call))

(function_declaration
  name: [(identifier) @function (qualified_name name: (identifier) @function)])

(declaration_list (function_declaration name: (identifier) @function.method))

(destructor_name) @function.destructor
(destructor_declaration "destructor" @function.destructor)

(alternative name: (identifier) @constructor)

[
  (binding_pattern type: (call_expression function: (identifier) @type))
  (binding_pattern type: (call_expression function: (member_expression member: (identifier) @type)))
  (pointer_type type: (call_expression function: (identifier) @type))
  (function_declaration return_type: (call_expression function: (identifier) @type))
  (impl_declaration type: (call_expression function: (identifier) @type))
  (impl_declaration constraint: (call_expression function: (identifier) @type))
]

[
  "adapt" "alias" "api" "extends" "exttype" "forall" "form" "friend" "impl" "let" "match_first"
  "observe" "require" "typeof" "var" "where" (default_library) (package_scope)
] @keyword

"fn" @keyword.function

["choice" "class" "constraint" "interface" "namespace"] @keyword.type

[
  "abstract" "addr" "base" "const" "default" "each" "eval" "extend" "extern" "external" "final"
  "fwd" "generic" "musteval" "override" "partial" "private" "protected" "ref" "returned" "runtime"
  "static" "template" "unsafe" "unused" "val" "virtual"
] @keyword.modifier

["export" "import" "inline" "library" "package"] @keyword.import

["case" "else" "if" "match" "then"] @keyword.conditional
(match_default "default" @keyword.conditional)

["break" "continue" "for" "in" "while"] @keyword.repeat

"return" @keyword.return

["and" "as" "expand" "impls" "is" "like" "not" "or"] @keyword.operator

[
  "=" "+=" "-=" "*=" "/=" "%=" "&=" "|=" "^=" "<<=" ">>=" "++" "--" "+" "-" "*" "/" "%" "&" "|" "^"
  "<<" ">>" "==" "!=" "<" "<=" ">" ">=" "<=>" "->" "->?" "=>" "..."
] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket

["," "." ":" ":!" ":?" ";"] @punctuation.delimiter

(integer_literal) @number
(real_literal) @number.float
(boolean_literal) @boolean
(character_literal) @character

(string_content) @string
(interpolation) @none
[(string_open) (string_close)] @string.delimiter
(file_type) @string.special
(indentation) @string.indentation
(escape_sequence) @string.escape
(invalid_escape) @comment.error
(interpolation ["\\(" ")"] @punctuation.special)
(label) @label

(comment) @comment @spell
