; Written by `npm run generate` from queries/highlights.scm. Do not edit.

(identifier) @variable

((identifier) @type
  (#match? @type "^[A-Z]"))

((_
  [
    name: (identifier) @constant
    value: (identifier) @constant
    left: (identifier) @constant
    right: (identifier) @constant
    operand: (identifier) @constant
    index: (identifier) @constant
    condition: (identifier) @constant
    consequence: (identifier) @constant
    alternative: (identifier) @constant
    guard: (identifier) @constant
    body: (identifier) @constant
  ])
  (#match? @constant "^[A-Z]"))

(_ member: (identifier) @variable.member)

[
  (designator name: (identifier) @variable.member)
  (field_initializer name: (identifier) @variable.member)
  (field_type name: (identifier) @variable.member)
  (field_form name: (identifier) @variable.member)
  (field_pattern name: (identifier) @variable.member)
]

((_ member: (identifier) @constant)
  (#match? @constant "^[A-Z]"))

((_ object: (member_expression member: (identifier) @type))
  (#match? @type "^[A-Z]"))

(alternative name: (identifier) @constructor)

([
  (designator name: (identifier) @constructor)
  (expression_pattern value: (member_expression member: (identifier) @constructor))
  (alternative_pattern name: [(identifier) @constructor (member_expression member: (identifier) @constructor)])
]
  (#match? @constructor "^[A-Z]"))

(call_expression function: (identifier) @function.call)
(call_expression function: (member_expression member: (identifier) @function.method.call))

(_ member: (parenthesized_expression value: (member_expression member: (identifier) @function.method.call)))

(_
  object: (call_expression
    function: [(identifier) @type (member_expression object: (identifier) member: (identifier) @type)]
    arguments: [(argument_list (type_literal)) (argument_list (self_type)) (argument_list (pointer_type))]))

((_
  object: (call_expression
    function: [(identifier) @type (member_expression object: (identifier) member: (identifier) @type)]
    arguments: (argument_list (identifier) @_argument)))
  (#match? @_argument "^[A-Z]"))

((argument_list (identifier) @type)
  (#match? @type "^[A-Z]"))

(_ type: [(identifier) @type (member_expression member: (identifier) @type)])
(_ return_type: [(identifier) @type (member_expression member: (identifier) @type)])
(_ constraint: (identifier) @type)
(_ type: (call_expression function: [(identifier) @type (member_expression member: (identifier) @type)]))
(_ return_type: (call_expression function: [(identifier) @type (member_expression member: (identifier) @type)]))

((_ left: (identifier) @type operator: "as" right: [(identifier) (member_expression) (call_expression)])
  (#match? @type "^[A-Z]"))

((_ type: [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ (identifier) @type)])])])])])])])])])])
  (#match? @type "^[A-Z]"))
((_ return_type: [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ (identifier) @type)])])])])])])])])])])
  (#match? @type "^[A-Z]"))
((_ constraint: [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ (identifier) @type)])])])])])])])])])])
  (#match? @type "^[A-Z]"))
((_ operator: "as" right: [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ (identifier) @type)])])])])])])])])])])
  (#match? @type "^[A-Z]"))
((unary_expression operator: ["const" "partial" "like"] operand: [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ (identifier) @type)])])])])])])])])])])
  (#match? @type "^[A-Z]"))
((class_declaration base: [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ (identifier) @type)])])])])])])])])])])
  (#match? @type "^[A-Z]"))
((alias_declaration value: [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ (identifier) @type)])])])])])])])])])])
  (#match? @type "^[A-Z]"))
((where_declaration value: [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ (identifier) @type)])])])])])])])])])])
  (#match? @type "^[A-Z]"))
((observe_declaration operand: [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ (identifier) @type)])])])])])])])])])])
  (#match? @type "^[A-Z]"))
((requirement [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ (identifier) @type)])])])])])])])])])])
  (#match? @type "^[A-Z]"))
((_ pattern: (binding_pattern type: (type_literal) @_type) value: [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ [(identifier) @type (_ (identifier) @type)])])])])])])])])])])
  (#match? @type "^[A-Z]")
  (#match? @_type "^type$"))

((array_type
  size: [
    (identifier) @constant
    (member_expression member: (identifier) @constant)
    (binary_expression [(identifier) @constant (_ (identifier) @constant)])
  ])
  (#match? @constant "^[A-Z]"))

([(typeof_expression operand: (identifier) @constant) (if_expression condition: (identifier) @constant)]
  (#match? @constant "^[A-Z]"))

(_
  [
    size: (call_expression function: (identifier) @function.call)
    condition: (call_expression function: (identifier) @function.call)
  ])
(typeof_expression operand: (call_expression function: (identifier) @function.call))

(binding_pattern name: [(identifier) @variable (each_name name: (identifier) @variable)])

((binding_pattern name: (identifier) @constant)
  (#match? @constant "^[A-Z]"))

(class_declaration
  body: (declaration_list
    (variable_declaration pattern: (binding_pattern name: (identifier) @variable.member))))

(parameter_list [(binding_pattern name: [(identifier) @variable.parameter (each_name name: (identifier) @variable.parameter)]) (_ [(binding_pattern name: [(identifier) @variable.parameter (each_name name: (identifier) @variable.parameter)]) (_ [(binding_pattern name: [(identifier) @variable.parameter (each_name name: (identifier) @variable.parameter)]) (_ [(binding_pattern name: [(identifier) @variable.parameter (each_name name: (identifier) @variable.parameter)]) (_ (binding_pattern name: [(identifier) @variable.parameter (each_name name: (identifier) @variable.parameter)]))])])])])
(implicit_parameter_list [(binding_pattern name: [(identifier) @variable.parameter (each_name name: (identifier) @variable.parameter)]) (_ [(binding_pattern name: [(identifier) @variable.parameter (each_name name: (identifier) @variable.parameter)]) (_ [(binding_pattern name: [(identifier) @variable.parameter (each_name name: (identifier) @variable.parameter)]) (_ [(binding_pattern name: [(identifier) @variable.parameter (each_name name: (identifier) @variable.parameter)]) (_ (binding_pattern name: [(identifier) @variable.parameter (each_name name: (identifier) @variable.parameter)]))])])])])
(alternative_pattern parameters: (parameter_list [(binding_pattern name: [(identifier) @variable (each_name name: (identifier) @variable)]) (_ [(binding_pattern name: [(identifier) @variable (each_name name: (identifier) @variable)]) (_ [(binding_pattern name: [(identifier) @variable (each_name name: (identifier) @variable)]) (_ [(binding_pattern name: [(identifier) @variable (each_name name: (identifier) @variable)]) (_ (binding_pattern name: [(identifier) @variable (each_name name: (identifier) @variable)]))])])])]))

((binding_pattern
  name: [(identifier) @type (each_name name: (identifier) @type)]
  type: (type_literal) @_type)
  (#match? @type "^[A-Z]")
  (#match? @_type "^type$"))

((binding_pattern name: [(identifier) @type (each_name name: (identifier) @type)] type: [(where_expression) (binary_expression)])
  (#match? @type "^[A-Z]"))
((binding_pattern name: [(identifier) @type (each_name name: (identifier) @type)] ":!" type: [(identifier) (member_expression) (call_expression)])
  (#match? @type "^[A-Z]"))
((parameter_list [(binding_pattern name: [(identifier) @type (each_name name: (identifier) @type)] type: [(identifier) (member_expression) (call_expression)]) (_ (binding_pattern name: [(identifier) @type (each_name name: (identifier) @type)] type: [(identifier) (member_expression) (call_expression)]))])
  (#match? @type "^[A-Z]"))
((implicit_parameter_list [(binding_pattern name: [(identifier) @type (each_name name: (identifier) @type)] type: [(identifier) (member_expression) (call_expression)]) (_ (binding_pattern name: [(identifier) @type (each_name name: (identifier) @type)] type: [(identifier) (member_expression) (call_expression)]))])
  (#match? @type "^[A-Z]"))
((interface_declaration body: (declaration_list (let_declaration pattern: (binding_pattern name: [(identifier) @type (each_name name: (identifier) @type)] type: [(identifier) (member_expression) (call_expression)]))))
  (#match? @type "^[A-Z]"))

[(self) (positional_parameter) (wildcard)] @variable.builtin

[
  (class_declaration name: [(identifier) @type (qualified_name name: (identifier) @type)])
  (choice_declaration name: [(identifier) @type (qualified_name name: (identifier) @type)])
  (interface_declaration name: [(identifier) @type (qualified_name name: (identifier) @type)])
  (constraint_declaration name: [(identifier) @type (qualified_name name: (identifier) @type)])
  (parameterized_name name: (identifier) @type)
  (qualified_name qualifier: (identifier) @type)
]

([
  (alias_declaration name: [(identifier) @type (qualified_name name: (identifier) @type)])
  (export_declaration name: [(identifier) @type (qualified_name name: (identifier) @type)])
  (destructor_declaration name: [(identifier) @type (qualified_name name: (identifier) @type)])
  (friend_declaration name: (identifier) @type)
  (where_declaration name: (identifier) @type)
]
  (#match? @type "^[A-Z]"))

(requirement left: (designator name: (identifier) @constant) right: (integer_literal))
(where_declaration name: (identifier) @constant value: (integer_literal))

[(type_literal) (self_type)] @type.builtin
(array_type "array" @type.builtin)

[
  (package_declaration name: (identifier) @module)
  (import_declaration name: (identifier) @module)
  (namespace_declaration name: [(identifier) @module (qualified_name (identifier) @module)])
  (inline_declaration name: (identifier) @module)
]

((identifier) @module
  (#match? @module "^(Core|Cpp)$"))

(function_declaration
  name: [(identifier) @function (qualified_name name: (identifier) @function)])

(declaration_list (function_declaration name: (identifier) @function.method))

(destructor_name) @function.destructor
(destructor_declaration "destructor" @function.destructor)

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
