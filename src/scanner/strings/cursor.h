// Reading characters, with the end of input told apart from NUL.

#ifndef SCANNER_STRINGS_CURSOR_H_
#define SCANNER_STRINGS_CURSOR_H_

// No code point, and not the -1 that the runtime gives for invalid UTF-8.
#define END_OF_INPUT (-2)

typedef struct {
  TSLexer *lexer;
  uint32_t distance;
  // The input seems to end at this distance.
  uint32_t limit;
  uint32_t skipped_blocks;
} Cursor;

static inline Cursor cursor_at(TSLexer *lexer) { return (Cursor){lexer, 0, UINT32_MAX, 0}; }

static inline int32_t peek(const Cursor *cursor) {
  TSLexer *lexer = cursor->lexer;
  if (cursor->distance >= cursor->limit) return END_OF_INPUT;
  return lexer->lookahead == 0 && lexer->eof(lexer) ? END_OF_INPUT : lexer->lookahead;
}

static inline void step(Cursor *cursor) {
  cursor->lexer->advance(cursor->lexer, false);
  cursor->distance++;
}

static inline void mark_end(Cursor *cursor) { cursor->lexer->mark_end(cursor->lexer); }

static inline bool emit(Cursor *cursor, Token token) {
  cursor->lexer->result_symbol = (TSSymbol)token;
  return true;
}

static inline bool emit_to_here(Cursor *cursor, Token token) {
  mark_end(cursor);
  return emit(cursor, token);
}

static inline bool take(Cursor *cursor, int32_t expected) {
  if (peek(cursor) != expected) return false;
  step(cursor);
  return true;
}

static uint32_t take_run(Cursor *cursor, int32_t expected, uint32_t most) {
  uint32_t count = 0;
  while (count < most && take(cursor, expected)) count++;
  return count;
}

// Takes as much of `text` as is there.
static inline bool take_text(Cursor *cursor, const char *text) {
  while (*text && take(cursor, *text)) text++;
  return *text == 0;
}

static inline bool is_blank(int32_t c) { return c == ' ' || c == '\t'; }

static inline bool is_space(int32_t c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; }

static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

static inline bool is_letter(int32_t c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

static inline bool is_word_character(int32_t c) {
  return is_letter(c) || is_digit(c) || c == '_' || c >= 0x80;
}

static inline bool is_line_end(int32_t c) { return c == '\n' || c == '\r' || c == END_OF_INPUT; }

static bool is_one_of(int32_t c, const char *set) {
  for (; *set; set++) {
    if (c == *set) return true;
  }
  return false;
}

static uint32_t take_blanks(Cursor *cursor, uint32_t most) {
  uint32_t count = 0;
  for (; count < most && is_blank(peek(cursor)); count++) step(cursor);
  return count;
}

static void take_spaces(Cursor *cursor) {
  while (is_space(peek(cursor))) step(cursor);
}

static void take_rest_of_line(Cursor *cursor) {
  while (peek(cursor) != '\n' && peek(cursor) != END_OF_INPUT) step(cursor);
}

// Leaves whitespace out of the token.
static inline void skip_spaces(Cursor *cursor) {
  while (is_space(cursor->lexer->lookahead)) cursor->lexer->advance(cursor->lexer, true);
}

#endif
