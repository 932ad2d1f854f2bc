// The external scanner: string literals, and the few decisions that need more than one token of
// look-ahead. Its parts are in scanner/, so that editors still compile this one file.

#include "scanner/boundary.h"
#include "scanner/braces.h"
#include "scanner/interpolation.h"
#include "scanner/literal.h"
#include "scanner/runs.h"
#include "scanner/words.h"
#include "tree_sitter/alloc.h"

static bool scan_resume(Scanner *scanner, Cursor *cursor) {
  scanner->resumes_left--;
  return emit_to_here(cursor, RESUME);
}

static inline bool opens_literal(int32_t c) { return c == '"' || c == '\'' || c == '#'; }

// At the first character of a token.
static inline bool scan_token(Scanner *scanner, Cursor *cursor, const bool *valid) {
  int32_t c = cursor->lexer->lookahead;
  // Also where no literal is valid, so that its text is never read as code.
  if (opens_literal(c)) return scan_opener(scanner, cursor);
  if (valid[ERROR_SENTINEL]) return false;
  if (c == '/') return valid[BLOCK_COMMENT] && scan_block_comment(cursor);
  return c >= 'a' && valid[KEYWORD_AS_NAME] && scan_keyword_as_name(cursor, take_keyword(cursor));
}

// At the first token of a line or at the end of input, with the end of the token before it marked.
static bool scan_line_start(Scanner *scanner, Cursor *cursor, const bool *valid, bool is_at_margin) {
  int32_t c = peek(cursor);
  bool is_recovering = valid[ERROR_SENTINEL];
  if (opens_literal(c)) return scan_opener(scanner, cursor);
  if (valid[BODY_CUT] && !is_recovering && c != '}' && (is_at_margin || c == END_OF_INPUT)) {
    return scan_margin_line(scanner, cursor, valid[BEFORE_NAME]);
  }
  if (valid[RUN_END] && !is_recovering) {
    if (c == END_OF_INPUT) return scan_last_run_end(scanner, cursor);
    if (is_at_margin && is_letter(c)) return scan_top_level_line(cursor);
  }
  // `constraint` is valid just where a declaration may start or go on.
  if (valid[CONSTRAINT_KEYWORD] && !is_recovering) return scan_token(scanner, cursor, valid);
  return scan_boundary(scanner, cursor, valid);
}

static inline bool scan_code(Scanner *scanner, Cursor *cursor, const bool *valid) {
  TSLexer *lexer = cursor->lexer;
  if (lexer->lookahead <= ' ') {
    mark_end(cursor);
    int32_t last = 0;
    bool starts_line = false;
    for (; is_space(lexer->lookahead); lexer->advance(lexer, true)) {
      last = lexer->lookahead;
      starts_line |= last == '\n';
    }
    if ((starts_line || peek(cursor) == END_OF_INPUT) && scanner->depth == 0) {
      return scan_line_start(scanner, cursor, valid, last == '\n');
    }
  } else if (lexer->lookahead == '*' && valid[POINTER_STAR] && !valid[ERROR_SENTINEL]) {
    return scan_pointer_star(cursor);
  }
  scanner->empty_tokens = 0;
  return scan_token(scanner, cursor, valid);
}

static bool scan_inside_literal(Scanner *scanner, Cursor *cursor, const bool *valid) {
  if (valid[STRING_CLOSE] || valid[BLOCK_OTHER_QUOTES]) {
    return scan_literal_part(scanner, cursor, valid);
  }
  if (!valid[ARGUMENT_START]) return scan_code(scanner, cursor, valid);
  if (valid[LITERAL_CUT] && innermost(scanner)->interpolations_left == NO_INTERPOLATIONS) {
    mark_end(cursor);
    return cut_construct(scanner, cursor);
  }
  return scan_label_or_argument_start(cursor, valid[LABEL]);
}

bool tree_sitter_carbon_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  Scanner *scanner = payload;
  Cursor cursor = cursor_at(lexer);
  if (scanner->resumes_left > 0) return scan_resume(scanner, &cursor);
  if (scanner->owes_boundary) return scan_second_boundary(scanner, &cursor);
  if (scanner->depth > 0) return scan_inside_literal(scanner, &cursor, valid);
  return scan_code(scanner, &cursor, valid);
}

void *tree_sitter_carbon_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_carbon_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_carbon_external_scanner_serialize(void *payload, char *buffer) {
  return save_state(payload, (uint8_t *)buffer);
}

void tree_sitter_carbon_external_scanner_deserialize(void *payload, const char *buffer,
                                                     unsigned length) {
  restore_state(payload, (const uint8_t *)buffer, length);
}
