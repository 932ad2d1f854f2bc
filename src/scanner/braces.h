// Ends a body whose `}` is missing at the next line that starts in column 0.
//
// Column 0 is only a hint. The body is cut only when no `}` in the rest of the file can close it,
// which never holds for valid code.

#ifndef CARBON_SCANNER_BRACES_H_
#define CARBON_SCANNER_BRACES_H_

#include "skip.h"
#include "words.h"

// Takes one character, comment or literal, and counts the lines that start in column 0.
static void skip_code(Cursor *cursor, uint32_t *margin_lines) {
  int32_t c = peek(cursor);
  if (c == '#' || c == '"' || c == '\'') {
    skip_literal(cursor, 0);
    return;
  }
  step(cursor);
  if (c == '/' && peek(cursor) == '/') take_rest_of_line(cursor);
  if (c == '\n' && !is_space(peek(cursor)) && peek(cursor) != '}') ++*margin_lines;
}

static bool skip_to_closing_brace(Cursor *cursor, uint32_t *margin_lines) {
  uint32_t depth = 0;
  for (int32_t c; (c = peek(cursor)) != END_OF_INPUT; skip_code(cursor, margin_lines)) {
    if (c == '{') depth++;
    if (c == '}' && depth-- == 0) return true;
  }
  return false;
}

// Passes comments in column 0, and tells whether the code after them starts there too.
static bool skip_to_margin_code(Cursor *cursor, uint32_t *margin_lines) {
  bool is_at_margin = true;
  for (int32_t c; is_space(c = peek(cursor)) || c == '/'; skip_code(cursor, margin_lines)) {
    is_at_margin = !is_blank(c);
  }
  return is_at_margin && peek(cursor) != '}';
}

static bool is_body_unclosed(Scanner *scanner, Cursor *cursor, bool is_at_comment) {
  if (scanner->cleared_margin_lines > 0) {
    scanner->cleared_margin_lines--;
    return false;
  }
  uint32_t margin_lines = 0;
  if ((!is_at_comment || skip_to_margin_code(cursor, &margin_lines)) &&
      (scanner->trusts_indentation || !skip_to_closing_brace(cursor, &margin_lines))) {
    note_failed_scan(scanner, cursor->distance);
    return true;
  }
  // The lines just passed would each repeat this look-ahead.
  if (cursor->distance > LONG_SCAN) scanner->cleared_margin_lines = margin_lines;
  return false;
}

// At a line that starts in column 0 inside a body, with the token's end marked before that line.
static bool scan_margin_line(Scanner *scanner, Cursor *cursor, bool may_be_name) {
  bool is_at_comment = peek(cursor) == '/';
  const Keyword *keyword = may_be_name ? take_keyword(cursor) : NULL;
  if (keyword && !is_used_as_keyword(cursor, keyword->rule)) return emit(cursor, BEFORE_NAME);
  if (!is_body_unclosed(scanner, cursor, is_at_comment)) return false;
  scanner->resumes_left = 2;
  return emit_empty(scanner, cursor, BODY_CUT);
}

#endif
