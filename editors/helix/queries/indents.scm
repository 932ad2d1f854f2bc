; Helix counts the levels of the new line and of the line above, and adds the difference to that
; line's real indentation. Two devices below follow from this.
;
; - What is unfinished, such as `if (a) {` or `let x: i32 =`, ends before the new line and can add
;   no level to it. An `@outdent` takes the level from its first line instead.
; - Helix passes over a line whose `@align` is not the new line's, and after four such lines trusts
;   the count alone. So `@align` also says "do not measure from this line".
;
; The scope "header" makes a capture hold on its node's first line too. It needs an `@indent`, which
; an `@outdent` beside it cancels. The query engine drops a node's fourth capture in one pattern.

; Brackets. A `}` that the parser put in has no text.

([
  (block "}" @_closer)
  (declaration_list "}" @_closer)
  (alternative_list "}" @_closer)
  (case_list "}" @_closer)
] @indent
  (#eq? @_closer "}"))

[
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

; Not the `)` that auto-pairs put after `F(a,`: the next item is typed before it.
[
  (block "}" @outdent)
  (declaration_list "}" @outdent)
  (alternative_list "}" @outdent)
  (case_list "}" @outdent)
]

([(_ "(" ")" @outdent) (_ "[" "]" @outdent) (_ "{" "}" @outdent)] @_brackets
  (#match? @_brackets "^..$|\n[ \t]*[}]$"))

; Helix does not move a `}` that is typed. One that stands under the first line of its body is still
; a level in.
; Generated: unmoved closers
((_ "{" "}" @indent) @_braces
  (#match? @_braces "^[{].*[\r\n]+([ \t]{1}\\S[\\s\\S]*\n[ \t]{1}|[ \t]{2}\\S[\\s\\S]*\n[ \t]{2}|[ \t]{3}\\S[\\s\\S]*\n[ \t]{3}|[ \t]{4}\\S[\\s\\S]*\n[ \t]{4}|[ \t]{5}\\S[\\s\\S]*\n[ \t]{5}|[ \t]{6}\\S[\\s\\S]*\n[ \t]{6}|[ \t]{7}\\S[\\s\\S]*\n[ \t]{7}|[ \t]{8}\\S[\\s\\S]*\n[ \t]{8}|[ \t]{9}\\S[\\s\\S]*\n[ \t]{9}|[ \t]{10}\\S[\\s\\S]*\n[ \t]{10}|[ \t]{11}\\S[\\s\\S]*\n[ \t]{11}|[ \t]{12}\\S[\\s\\S]*\n[ \t]{12}|[ \t]{13}\\S[\\s\\S]*\n[ \t]{13}|[ \t]{14}\\S[\\s\\S]*\n[ \t]{14}|[ \t]{15}\\S[\\s\\S]*\n[ \t]{15}|[ \t]{16}\\S[\\s\\S]*\n[ \t]{16}|[ \t]{17}\\S[\\s\\S]*\n[ \t]{17}|[ \t]{18}\\S[\\s\\S]*\n[ \t]{18}|[ \t]{19}\\S[\\s\\S]*\n[ \t]{19}|[ \t]{20}\\S[\\s\\S]*\n[ \t]{20}|[ \t]{21}\\S[\\s\\S]*\n[ \t]{21}|[ \t]{22}\\S[\\s\\S]*\n[ \t]{22}|[ \t]{23}\\S[\\s\\S]*\n[ \t]{23}|[ \t]{24}\\S[\\s\\S]*\n[ \t]{24}|[ \t]{25}\\S[\\s\\S]*\n[ \t]{25}|[ \t]{26}\\S[\\s\\S]*\n[ \t]{26}|[ \t]{27}\\S[\\s\\S]*\n[ \t]{27}|[ \t]{28}\\S[\\s\\S]*\n[ \t]{28}|[ \t]{29}\\S[\\s\\S]*\n[ \t]{29}|[ \t]{30}\\S[\\s\\S]*\n[ \t]{30}|[ \t]{31}\\S[\\s\\S]*\n[ \t]{31}|[ \t]{32}\\S[\\s\\S]*\n[ \t]{32})[}]$"))
; End of generated

; In `{}` Helix finds the block at the cursor, and goes on to the `}` only for this scope.
((block "}" @outdent) @_block
  (#not-match? @_block "\n[ \t]*[}]$")
  (#set! "scope" "header"))

; Unfinished code

; One level after `if (a) {`, `return {` and `F('''`.
([(declaration) (statement) (match_case) (match_default) (block) (ERROR)] @outdent
  (#match? @outdent "[{][ \t]*(//.*)?$|^.*('''|\"\"\").*$"))

; After `} else {` the line to measure from is in the branch before.
((if_statement consequence: (block) @outdent alternative: (_) @_alternative)
  (#match? @_alternative "[{][ \t]*(//.*)?$"))

; Two after `F(a,` and `let x: i32 = 1 +`. With a closer from auto-pairs, they can be counted.
([(declaration) (statement) (ERROR)] @outdent @outdent.always
  (#not-match? @outdent "[;)\\]}]$|else$|[{][ \t]*(\n|//|$)|'''|\"\"\""))

; Wrapped statements and headers stand two levels in. A body or a block string counts for itself.

([(declaration) (statement)] @indent @indent.always
  (#match? @indent "[;)\\]}]$")
  (#not-match? @indent "[{][ \t]*(\n|//|[}])|;.*[}]|'''|\"\"\""))

((ERROR) @indent @indent.always
  (#match? @indent "^[^{'\"]*[)\\]]$"))

([
  (function_declaration _ @indent @indent.always body: (block))
  (class_declaration _ @indent @indent.always body: (_))
  (impl_declaration _ @indent @indent.always body: (_))
  (for_statement _ @indent @indent.always body: (_))
  (match_case _ @indent @indent.always body: (_))
]
  (#set! "scope" "header"))

; Once they are wrapped, their later lines stand where the author likes.
([
  (function_declaration _ @indent @align @anchor body: (block))
  (class_declaration _ @indent @align @anchor body: (_))
  (impl_declaration _ @indent @align @anchor body: (_))
  (for_statement _ @indent @align @anchor body: (_))
  (match_case _ @indent @align @anchor body: (_))
] @_declaration
  (#match? @_declaration "^[^{\n]*\n")
  (#set! "scope" "header"))

([
  (let_declaration value: (_) @anchor)
  (variable_declaration value: (_) @anchor)
  (assignment_statement right: (_) @anchor)
  (return_statement value: (_) @anchor)
] @align
  (#match? @align "^.*[^(\\[\n]\n")
  (#not-match? @align "[{][ \t]*(\n|//|[}])|'''|\"\"\""))

; `F(a,` and `if (a and` go on under the `a`.
([
  (argument_list "(" @_opener . (_) @anchor)
  (parameter_list "(" @_opener . (_) @anchor)
  (implicit_parameter_list "[" @_opener . (_) @anchor)
  (parenthesized_expression "(" @_opener . (_) @anchor)
  (tuple_literal "(" @_opener . (_) @anchor)
  (tuple_pattern "(" @_opener . (_) @anchor)
  (struct_literal "{" @_opener . (_) @anchor)
  (struct_type "{" @_opener . (_) @anchor)
] @align
  (#same-line? @_opener @anchor)
  (#not-match? @align "[{][ \t]*(\n|//|[}])|'''|\"\"\""))

; The same, where `if (a and)` does not parse yet.
((ERROR "(" @_opener . (_) @anchor) @align
  (#same-line? @_opener @anchor)
  (#match? @align "^[^{'\"]*[)]$"))

; A `)` that starts its line may stand anywhere.
((_ ["(" "["] . (_) @anchor [")" "]"]) @align
  (#match? @align "^[(\\[][^{]*\n[ \t]*[)\\]]$"))

; The parentheses of `if`, `while` and `match` are no node.
((_ "(" . [condition: (_) value: (_)] @indent @align @anchor . ")" . [(block) (case_list)])
  (#not-match? @align "[{][ \t]*(\n|//|[}])|'''|\"\"\"")
  (#set! "scope" "header"))

; Block strings

; The margin is where the closer stands.
((block_string_literal content: (_) @indent @outdent @align close: (_) @anchor)
  (#not-eq? @anchor "")
  (#set! "scope" "header"))

; Until there is a closer, the first line sets the margin. Later ones may stand right of it.
(indentation) @extend

((block_string_literal
  open: (_) @anchor
  content: (string_content (indentation) @indent @align) @_content)
  (#not-match? @_content "\n[ \t]+$")
  (#set! "scope" "header"))

; A closer that has just been typed is one level in. In finished code it may be anywhere.
((block_string_literal close: (string_close) @_closer) @indent
  (#not-eq? @_closer ""))

((source_file (_) @align @anchor)
  (#match? @align "^[^{]*('''|\"\"\")(.|\n)*('''|\"\"\").*;$"))

([(block (_) @align @anchor) (declaration_list (_) @align @anchor)] @_body
  (#match? @align "^[^{]*('''|\"\"\")(.|\n)*('''|\"\"\").*;$")
  (#match? @_body "[}]$"))

; A literal that lacks its closer may take the line break, and at the end of the file so do the
; bodies around it. Where it does not, its block stands in for it in the count.
([(block_string_literal) (block) (declaration_list) (case_list)] @indent
  (#match? @indent "\n$"))

((block
  [
    (_ (block_string_literal close: (_) @_closer) @_literal)
    (_ (_ (block_string_literal close: (_) @_closer) @_literal))
    (ERROR (block_string_literal close: (_) @_closer) @_literal)
  ]) @indent.always
  (#eq? @_closer "")
  (#not-match? @_literal "\n$"))
