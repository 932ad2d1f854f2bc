;;; carbon-ts-rules.el --- Font-lock queries for Carbon  -*- lexical-binding: t -*-

;;; Commentary:

;; Written by `npm run generate` from queries/highlights.scm.  Do not edit.

;;; Code:

(defconst carbon-ts-rules
  '((string . "(string_content) @font-lock-string-face
       (interpolation) @carbon-ts-embedded-face")
    (variable . "(identifier) @font-lock-variable-use-face")
    (property . "(member_expression member: (identifier) @font-lock-property-use-face)")
    (property . "(designator name: (identifier) @font-lock-property-use-face)")
    (property . "[
         (field_initializer name: (identifier) @font-lock-property-use-face)
         (field_type name: (identifier) @font-lock-property-use-face)
         (field_form name: (identifier) @font-lock-property-use-face)
         (field_pattern name: (identifier) @font-lock-property-use-face)
       ]")
    (property . "(class_declaration
         body: (declaration_list
           (variable_declaration pattern: (binding_pattern name: (identifier) @font-lock-property-use-face))))")
    (definition . "(parameter_list
         [
           (binding_pattern name: (identifier) @font-lock-variable-name-face)
           (var_pattern (binding_pattern name: (identifier) @font-lock-variable-name-face))
           (unused_pattern (binding_pattern name: (identifier) @font-lock-variable-name-face))
           (default_value_pattern (binding_pattern name: (identifier) @font-lock-variable-name-face))
         ])")
    (constant . "[(self) (positional_parameter) (wildcard)] @font-lock-builtin-face")
    (type . "[
         (class_declaration name: (identifier) @font-lock-type-face)
         (choice_declaration name: (identifier) @font-lock-type-face)
         (interface_declaration name: (identifier) @font-lock-type-face)
         (constraint_declaration name: (identifier) @font-lock-type-face)
         (parameterized_name name: (identifier) @font-lock-type-face)
         (qualified_name qualifier: (identifier) @font-lock-type-face)
         (binding_pattern type: (identifier) @font-lock-type-face)
         (pointer_type type: (identifier) @font-lock-type-face)
         (function_declaration return_type: (identifier) @font-lock-type-face)
         (impl_declaration type: (identifier) @font-lock-type-face)
         (impl_declaration constraint: (identifier) @font-lock-type-face)
       ]")
    (type . "[(type_literal) (self_type)] @font-lock-type-face")
    (type . "(array_type \"array\" @font-lock-type-face)")
    (type . "[
         (package_declaration name: (identifier) @font-lock-constant-face)
         (import_declaration name: (identifier) @font-lock-constant-face)
         (namespace_declaration name: (identifier) @font-lock-constant-face)
         (inline_declaration name: (identifier) @font-lock-constant-face)
       ]")
    (function . "(call_expression function: (identifier) @font-lock-function-call-face)")
    (function . "(call_expression function: (member_expression member: (identifier) @font-lock-function-call-face))")
    (definition . "(function_declaration
         name: [(identifier) @font-lock-function-name-face (qualified_name name: (identifier) @font-lock-function-name-face)])")
    (definition . "(declaration_list (function_declaration name: (identifier) @font-lock-function-name-face))")
    (definition . "(destructor_name) @carbon-ts-destructor-face")
    (definition . "(destructor_declaration \"destructor\" @carbon-ts-destructor-face)")
    (constant . "(alternative name: (identifier) @font-lock-constant-face)")
    (type . "[
         (binding_pattern type: (call_expression function: (identifier) @font-lock-type-face))
         (binding_pattern type: (call_expression function: (member_expression member: (identifier) @font-lock-type-face)))
         (pointer_type type: (call_expression function: (identifier) @font-lock-type-face))
         (function_declaration return_type: (call_expression function: (identifier) @font-lock-type-face))
         (impl_declaration type: (call_expression function: (identifier) @font-lock-type-face))
         (impl_declaration constraint: (call_expression function: (identifier) @font-lock-type-face))
       ]")
    (keyword . "[
         \"adapt\" \"alias\" \"api\" \"extends\" \"exttype\" \"forall\" \"form\" \"friend\" \"impl\" \"let\" \"match_first\"
         \"observe\" \"require\" \"typeof\" \"var\" \"where\" (default_library) (package_scope)
       ] @font-lock-keyword-face")
    (keyword . "\"fn\" @font-lock-keyword-face")
    (keyword . "[\"choice\" \"class\" \"constraint\" \"interface\" \"namespace\"] @font-lock-keyword-face")
    (keyword . "[
         \"abstract\" \"addr\" \"base\" \"const\" \"default\" \"each\" \"eval\" \"extend\" \"extern\" \"external\" \"final\"
         \"fwd\" \"generic\" \"musteval\" \"override\" \"partial\" \"private\" \"protected\" \"ref\" \"returned\" \"runtime\"
         \"static\" \"template\" \"unsafe\" \"unused\" \"val\" \"virtual\"
       ] @font-lock-keyword-face")
    (keyword . "[\"export\" \"import\" \"inline\" \"library\" \"package\"] @font-lock-keyword-face")
    (keyword . "[\"case\" \"else\" \"if\" \"match\" \"then\"] @font-lock-keyword-face")
    (keyword . "(match_default \"default\" @font-lock-keyword-face)")
    (keyword . "[\"break\" \"continue\" \"for\" \"in\" \"while\"] @font-lock-keyword-face")
    (keyword . "\"return\" @font-lock-keyword-face")
    (keyword . "[\"and\" \"as\" \"expand\" \"impls\" \"is\" \"like\" \"not\" \"or\"] @font-lock-keyword-face")
    (operator . "[
         \"=\" \"+=\" \"-=\" \"*=\" \"/=\" \"%=\" \"&=\" \"|=\" \"^=\" \"<<=\" \">>=\" \"++\" \"--\" \"+\" \"-\" \"*\" \"/\" \"%\" \"&\" \"|\" \"^\"
         \"<<\" \">>\" \"==\" \"!=\" \"<\" \"<=\" \">\" \">=\" \"<=>\" \"->\" \"->?\" \"=>\" \"...\"
       ] @font-lock-operator-face")
    (bracket . "[\"(\" \")\" \"[\" \"]\" \"{\" \"}\"] @font-lock-bracket-face")
    (delimiter . "[\",\" \".\" \":\" \":!\" \":?\" \";\"] @font-lock-delimiter-face")
    (number . "(integer_literal) @font-lock-number-face")
    (number . "(real_literal) @font-lock-number-face")
    (constant . "(boolean_literal) @font-lock-constant-face")
    (string . "(character_literal) @font-lock-string-face")
    (string . "[(string_open) (string_close)] @font-lock-string-face")
    (string . "(file_type) @font-lock-preprocessor-face")
    (string . "(indentation) @carbon-ts-margin-face")
    (escape-sequence . "(escape_sequence) @font-lock-escape-face")
    (escape-sequence . "(invalid_escape) @font-lock-warning-face")
    (escape-sequence . "(interpolation [\"\\\\(\" \")\"] @font-lock-escape-face)")
    (escape-sequence . "(label) @font-lock-constant-face")
    (comment . "(comment) @font-lock-comment-face"))
  "Pairs of a font-lock feature and a query.  Each overrides those before it.")

(provide 'carbon-ts-rules)

;;; carbon-ts-rules.el ends here
