; A closer that the parser put in has no text. Zed would outdent the line after it.
((_ "{" "}" @end) @indent
  (#eq? @end "}"))

((_ . "(" ")" @end .) @indent
  (#eq? @end ")"))

((_ . "[" "]" @end .) @indent
  (#eq? @end "]"))
