; Where several patterns match one name, the first wins: `Box(i32)` in a type is no call.

(package_declaration name: (identifier) @name) @definition.module

(namespace_declaration
  name: [(identifier) @name (qualified_name name: (identifier) @name)]) @definition.module

(class_declaration
  name: [(identifier) @name (qualified_name name: (identifier) @name)]) @definition.class

(choice_declaration
  name: [(identifier) @name (qualified_name name: (identifier) @name)]) @definition.class

(alternative name: (identifier) @name) @definition.constant

(interface_declaration
  name: [(identifier) @name (qualified_name name: (identifier) @name)]) @definition.interface

(constraint_declaration
  name: [(identifier) @name (qualified_name name: (identifier) @name)]) @definition.interface

(alias_declaration
  name: [(identifier) @name (qualified_name name: (identifier) @name)]) @definition.type

(declaration_list
  (function_declaration name: [(identifier) (destructor_name)] @name) @definition.method)

(source_file
  (function_declaration name: [(identifier) (destructor_name)] @name) @definition.function)

(block (function_declaration name: (identifier) @name) @definition.function)

; `A.B` may name a method or a function in a namespace. Only a destructor is plainly a method.
(function_declaration name: (qualified_name name: (identifier) @name)) @definition.function

(function_declaration name: (qualified_name name: (destructor_name) @name)) @definition.method

(destructor_declaration "destructor" @name) @definition.method

(source_file
  (let_declaration pattern: (binding_pattern name: (identifier) @name)) @definition.constant)

(source_file
  (variable_declaration pattern: (binding_pattern name: (identifier) @name)) @definition.variable)

; Generated: supertypes
(impl_declaration constraint: [(identifier) @name (member_expression member: (identifier) @name) (call_expression function: [(identifier) @name (member_expression member: (identifier) @name)]) (binary_expression [(identifier) @name (member_expression member: (identifier) @name) (call_expression function: [(identifier) @name (member_expression member: (identifier) @name)]) (binary_expression [(identifier) @name (member_expression member: (identifier) @name) (call_expression function: [(identifier) @name (member_expression member: (identifier) @name)])])]) (where_expression type: [(identifier) @name (member_expression member: (identifier) @name) (call_expression function: [(identifier) @name (member_expression member: (identifier) @name)]) (binary_expression [(identifier) @name (member_expression member: (identifier) @name) (call_expression function: [(identifier) @name (member_expression member: (identifier) @name)]) (binary_expression [(identifier) @name (member_expression member: (identifier) @name) (call_expression function: [(identifier) @name (member_expression member: (identifier) @name)])])])])]) @reference.implementation
(base_declaration type: [(identifier) @name (member_expression member: (identifier) @name) (call_expression function: [(identifier) @name (member_expression member: (identifier) @name)])]) @reference.class
(class_declaration base: [(identifier) @name (member_expression member: (identifier) @name) (call_expression function: [(identifier) @name (member_expression member: (identifier) @name)])] @reference.class)
; End of generated

(array_type size: (call_expression function: (identifier) @name) @reference.call)

(typeof_expression operand: (call_expression function: (identifier) @name) @reference.call)

; Generated: uses of types
((_ type: [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ (identifier) @name @reference.type)])])])])])])])])])])
  (#match? @name "^[A-Z]")
  (#not-match? @name "^(Core|Cpp)$"))
((_ return_type: [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ (identifier) @name @reference.type)])])])])])])])])])])
  (#match? @name "^[A-Z]")
  (#not-match? @name "^(Core|Cpp)$"))
((_ constraint: [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ (identifier) @name @reference.type)])])])])])])])])])])
  (#match? @name "^[A-Z]")
  (#not-match? @name "^(Core|Cpp)$"))
((_ operator: "as" right: [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ (identifier) @name @reference.type)])])])])])])])])])])
  (#match? @name "^[A-Z]")
  (#not-match? @name "^(Core|Cpp)$"))
((unary_expression operator: ["const" "partial" "like"] operand: [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ (identifier) @name @reference.type)])])])])])])])])])])
  (#match? @name "^[A-Z]")
  (#not-match? @name "^(Core|Cpp)$"))
((class_declaration base: [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ (identifier) @name @reference.type)])])])])])])])])])])
  (#match? @name "^[A-Z]")
  (#not-match? @name "^(Core|Cpp)$"))
((alias_declaration value: [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ (identifier) @name @reference.type)])])])])])])])])])])
  (#match? @name "^[A-Z]")
  (#not-match? @name "^(Core|Cpp)$"))
((where_declaration value: [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ (identifier) @name @reference.type)])])])])])])])])])])
  (#match? @name "^[A-Z]")
  (#not-match? @name "^(Core|Cpp)$"))
((observe_declaration operand: [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ (identifier) @name @reference.type)])])])])])])])])])])
  (#match? @name "^[A-Z]")
  (#not-match? @name "^(Core|Cpp)$"))
((requirement [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ [(identifier) @name @reference.type (_ (identifier) @name @reference.type)])])])])])])])])])])
  (#match? @name "^[A-Z]")
  (#not-match? @name "^(Core|Cpp)$"))
((_ [object: (identifier) @name @reference.type qualifier: (identifier) @name @reference.type])
  (#match? @name "^[A-Z]")
  (#not-match? @name "^(Core|Cpp)$"))
; End of generated

(call_expression function: (identifier) @name) @reference.call

; Marks the `a.F` of `a.F()`, and so starts at the name. A pattern for the whole call would wait while
; the engine visits `a`, and take quadratic time on `a.F().G().H()`.
((_ member: (identifier) @name) @reference.call arguments: (argument_list))
