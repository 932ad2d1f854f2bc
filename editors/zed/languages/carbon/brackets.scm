("(" @open ")" @close)
("[" @open "]" @close)
("{" @open "}" @close)
("\\(" @open ")" @close)

((_ open: (string_open) @open close: (string_close) @close)
  (#set! rainbow.exclude))
