; Literals and comments. The rest of Swift is plain tokens, and has no colour.

(string_content) @string
(interpolation) @embedded
[(string_open) (string_close)] @string.delimiter
(file_type) @error
(indentation) @string.indentation
(escape_sequence) @string.escape
(invalid_escape) @error
(interpolation ["\\(" ")"] @punctuation.special)
(label) @label

(regex_literal) @string.regexp

[(comment) (shebang)] @comment
