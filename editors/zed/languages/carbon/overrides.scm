[(string_literal) (block_string_literal) (character_literal)] @string

(comment) @comment.inclusive
