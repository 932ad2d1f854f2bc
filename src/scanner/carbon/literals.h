// Carbon's side of the string machine: what opens a literal, where an interpolation ends, and which
// lines read like code.

#ifndef SCANNER_CARBON_LITERALS_H_
#define SCANNER_CARBON_LITERALS_H_

static inline bool opens_literal(int32_t c) { return c == '"' || c == '\'' || c == '#'; }

static inline bool scan_opener(Strings *strings, Cursor *cursor) {
  return scan_quotes(strings, cursor, take_run(cursor, '#', UINT32_MAX));
}

static bool skip_literal(Cursor *cursor, uint32_t depth) {
  return skip_quoted(cursor, take_run(cursor, '#', UINT32_MAX), depth);
}

static bool scan_block_comment(Cursor *cursor) {
  return take(cursor, '/') && take(cursor, '*') && skip_block_comment(cursor, true) &&
         emit_to_here(cursor, BLOCK_COMMENT);
}

// At `/` in an interpolation.
static bool skip_slash(Cursor *cursor, bool may_span_lines) {
  step(cursor);
  if (take(cursor, '*')) return skip_block_comment(cursor, may_span_lines);
  if (take(cursor, '/')) take_rest_of_line(cursor);
  return true;
}

static bool skip_interpolation(Cursor *cursor, const Literal *literal, uint32_t depth) {
  if (depth > MAX_INTERPOLATION_DEPTH) return false;
  bool may_break = is_block(literal);
  for (uint32_t brackets = 0;;) {
    int32_t c = peek(cursor);
    if (c == END_OF_INPUT || (c == '\n' && !may_break)) return false;
    if (opens_literal(c)) {
      uint32_t blocks = cursor->skipped_blocks;
      if (!skip_literal(cursor, depth)) return false;
      // A line break after a nested block is an easy slip. The tree takes it, and `check` reports it.
      may_break |= cursor->skipped_blocks > blocks;
    } else if (c == '/') {
      if (!skip_slash(cursor, is_block(literal))) return false;
    } else {
      step(cursor);
      // The next interpolation of the same literal, as in `"\(a \(b)"`, or the end of the statement.
      if (c == '\\' && is_one_of(peek(cursor), "(#")) return false;
      if (c == ';' && brackets == 0) return false;
      if (is_one_of(c, "([{")) brackets++;
      if (is_one_of(c, ")]}") && brackets-- == 0) return c == ')';
    }
  }
}

static bool take_statement_keyword(Cursor *cursor) {
  Word word = take_word(cursor);
  return is_listed(&word, ITEM_STARTS);
}

// `Go();` and `var a: i32,` do; `Dear crew,` does not.
static bool reads_like_statement(const Line *line) {
  return is_one_of(line->last, line->starts_with_keyword ? ";{}(,=" : ";{(");
}

// This can be generous, as the rest of the statement gives a closer away: `''';`.
static bool may_precede_opener(const Line *above, const Line *line) {
  (void)above;
  return line->last == 0 || line->starts_with_keyword || is_one_of(line->last, "=(,#");
}

static uint32_t usual_level(void) { return NARROW_LEVEL; }

#endif
