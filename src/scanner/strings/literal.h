// The tokens of a string literal, from its opener to its closer.

#ifndef SCANNER_STRINGS_LITERAL_H_
#define SCANNER_STRINGS_LITERAL_H_

#include "block_extent.h"

// Built with -DOPAQUE_STRINGS, all of a literal's content is text, and so one leaf. That is for
// tools that compare trees by their leaves, which would not see the `port` of `"port\n"`.
#ifdef OPAQUE_STRINGS
static const bool is_content_opaque = true;
#else
static const bool is_content_opaque = false;
#endif

static bool emit_content(Cursor *cursor, Token token) {
  return emit_to_here(cursor, is_content_opaque ? TEXT : token);
}

static bool push_literal(Strings *strings, Cursor *cursor, Literal literal) {
  if (strings->depth == MAX_OPEN_LITERALS) return false;
  literal.interpolations_left = ALL_INTERPOLATIONS;
  strings->literals[strings->depth++] = literal;
  return emit(cursor, is_block(&literal) ? BLOCK_FIRST_QUOTE : STRING_OPEN);
}

// `#'a'#` is no literal. Keeping it whole stops its second quote from opening one.
static bool scan_raw_character(Cursor *cursor, uint32_t hashes) {
  if (skip_character_literal(cursor)) {
    take_run(cursor, '#', hashes);
    mark_end(cursor);
  }
  return emit(cursor, HASHES);
}

// After the `#` of a literal, if it has any.
static bool scan_quotes(Strings *strings, Cursor *cursor, uint32_t hashes) {
  Literal literal = {.hashes = hashes, .phase = ONE_LINE};
  literal.quote = peek(cursor);
  if (literal.hashes > MAX_HASHES || (literal.quote != '"' && literal.quote != '\'')) {
    return emit_to_here(cursor, HASHES);
  }
  step(cursor);
  mark_end(cursor);
  bool is_triple = 1 + take_run(cursor, literal.quote, BLOCK_QUOTES - 1) == BLOCK_QUOTES;
  if (is_triple && take_opening_line(cursor, literal.quote)) {
    literal.phase = BLOCK_IN_OPENER;
  } else if (literal.quote == '\'') {
    return literal.hashes > 0 && scan_raw_character(cursor, literal.hashes);
  }
  return push_literal(strings, cursor, literal);
}

static bool cut_construct(Strings *strings, Cursor *cursor) {
  strings->resumes_left = RESUMES_AFTER_CUT;
  return emit(cursor, LITERAL_CUT);
}

static bool scan_resume(Strings *strings, Cursor *cursor) {
  strings->resumes_left--;
  return emit_to_here(cursor, RESUME);
}

static bool cut_literal(Strings *strings, Cursor *cursor) {
  strings->depth--;
  return cut_construct(strings, cursor);
}

static bool is_at_last_line(const Literal *literal) {
  return !is_block(literal) || (literal->ending != ENDS_AT_CLOSER && literal->breaks_left == 0);
}

static void start_next_line(Literal *literal) {
  if (literal->ending != ENDS_AT_CLOSER) literal->breaks_left--;
  literal->phase = BLOCK_LINE_START;
}

// After the line break that ends an unclosed literal. A block's cut holds that break and its damaged
// closer, as the runtime needs text between the cut's two ends to recover cheaply.
static bool cut_after_line_break(Strings *strings, Cursor *cursor) {
  const Literal *literal = innermost(strings);
  if (literal->ending == ENDS_AT_DAMAGED_CLOSER) {
    take_blanks(cursor, UINT32_MAX);
    while (is_one_of(peek(cursor), "'\"#")) step(cursor);
  }
  if (is_block(literal)) mark_end(cursor);
  return cut_literal(strings, cursor);
}

// Returns false before a comment, which the grammar's own lexer takes.
static bool scan_file_type(Cursor *cursor) {
  bool has_text = false;
  while (!is_line_end(peek(cursor))) {
    if (take_blanks(cursor, UINT32_MAX)) continue;
    bool is_slash = peek(cursor) == '/';
    step(cursor);
    if (is_slash && take_run(cursor, '/', UINT32_MAX) &&
        (is_blank(peek(cursor)) || is_line_end(peek(cursor)))) {
      break;
    }
    has_text = true;
    mark_end(cursor);
  }
  return has_text && emit(cursor, FILE_TYPE);
}

static bool scan_opening_line(Strings *strings, Cursor *cursor) {
  Literal *literal = innermost(strings);
  while (is_blank(peek(cursor))) cursor->lexer->advance(cursor->lexer, true);
  if (!is_line_end(peek(cursor))) return scan_file_type(cursor);
  mark_end(cursor);
  if (literal->phase == BLOCK_UNMEASURED) {
    measure_block(strings, cursor);
    return emit(cursor, OPENING_LINE);
  }
  take_line_break(cursor, literal);
  if (is_at_last_line(literal)) return cut_after_line_break(strings, cursor);
  start_next_line(literal);
  return emit_to_here(cursor, OPENING_LINE);
}

static uint32_t take_hex_digits(Cursor *cursor, uint32_t most) {
  uint32_t count = 0;
  for (; count < most && is_one_of(peek(cursor), "0123456789ABCDEFabcdef"); count++) step(cursor);
  return count;
}

// After an escape mark. The shapes are those of either dialect; `check` knows the finer rules.
static bool take_escape(Cursor *cursor) {
  int32_t c = peek(cursor);
  take_escaped_character(cursor);
  if (c == 'x') return take_hex_digits(cursor, 2) == 2;
  if (c != 'u') return is_one_of(c, "tnr0\"'\\");
  if (!take(cursor, '{')) return false;
  bool has_digits = take_hex_digits(cursor, UINT32_MAX) > 0;
  return take(cursor, '}') && has_digits;
}

// After an escape mark, at a blank or a line end.
static bool scan_escaped_line_break(Literal *literal, Cursor *cursor) {
  mark_end(cursor);
  take_blanks(cursor, UINT32_MAX);
  if (is_at_last_line(literal) || !take_line_break(cursor, literal)) {
    return emit(cursor, is_content_opaque ? TEXT : INVALID_ESCAPE);
  }
  start_next_line(literal);
  return emit_content(cursor, ESCAPE_SEQUENCE);
}

// After an escape mark, at `(`. An unclosed interpolation leaves `interpolations_left` at 0.
static bool scan_interpolation_open(Strings *strings, Cursor *cursor) {
  Literal *literal = innermost(strings);
  step(cursor);
  mark_end(cursor);
  if (literal->interpolations_left == NO_INTERPOLATIONS) return emit(cursor, TEXT);
  // Blocks and nested literals have been looked over already.
  bool needs_look = is_content_opaque || (!is_block(literal) && strings->depth == 1);
  if (literal->interpolations_left == 0 || (needs_look && !skip_own_interpolation(strings, cursor))) {
    literal->interpolations_left = NO_INTERPOLATIONS;
    return emit(cursor, INTERPOLATION_OPEN);
  }
  if (literal->interpolations_left != ALL_INTERPOLATIONS) literal->interpolations_left--;
  return is_content_opaque ? emit_to_here(cursor, TEXT) : emit(cursor, INTERPOLATION_OPEN);
}

static bool scan_escape(Strings *strings, Cursor *cursor) {
  int32_t c = peek(cursor);
  if (c == '(') return scan_interpolation_open(strings, cursor);
  if (is_blank(c) || is_line_end(c)) return scan_escaped_line_break(innermost(strings), cursor);
  return emit_content(cursor, take_escape(cursor) ? ESCAPE_SEQUENCE : INVALID_ESCAPE);
}

// At a quote of a raw literal. In `""""#` only the last quotes close it, but the end of a token
// cannot be moved back to leave them. So a quote is text, one at a time, while enough others follow.
static bool take_exact_closer(Cursor *cursor, const Literal *literal) {
  uint32_t others = is_block(literal) ? BLOCK_QUOTES - 1 : 0;
  return take_run(cursor, literal->quote, others) == others &&
         take_run(cursor, '#', literal->hashes) == literal->hashes;
}

static bool scan_quote(Strings *strings, Cursor *cursor) {
  const Literal *literal = innermost(strings);
  step(cursor);
  mark_end(cursor);
  if (!take_exact_closer(cursor, literal)) return emit(cursor, TEXT);
  strings->depth--;
  return emit_to_here(cursor, STRING_CLOSE);
}

static bool scan_line_end(Strings *strings, Cursor *cursor) {
  Literal *literal = innermost(strings);
  mark_end(cursor);
  if (peek(cursor) == END_OF_INPUT) return cut_literal(strings, cursor);
  if (!take_line_break(cursor, literal)) return emit_to_here(cursor, TEXT);
  if (is_at_last_line(literal)) return cut_after_line_break(strings, cursor);
  start_next_line(literal);
  return emit_to_here(cursor, TEXT);
}

static bool scan_text(Literal *literal, Cursor *cursor, bool is_first) {
  for (int32_t c; !is_line_end(c = peek(cursor)) && c != '\\' && c != literal->quote;) step(cursor);
  if (is_first && literal->hashes == 0 && peek(cursor) == '"') {
    return emit_to_here(cursor, WHOLE_TEXT);
  }
  if (!is_at_last_line(literal) && take(cursor, '\n')) start_next_line(literal);
  return emit_to_here(cursor, TEXT);
}

static bool scan_content(Strings *strings, Cursor *cursor, const bool *valid) {
  Literal *literal = innermost(strings);
  if (literal->phase == BLOCK_LINE_START) {
    literal->phase = BLOCK_MID_LINE;
    if (take_blanks(cursor, literal->indent)) return emit_content(cursor, INDENTATION);
  }
  int32_t c = peek(cursor);
  if (c == literal->quote) return scan_quote(strings, cursor);
  if (is_line_end(c)) return scan_line_end(strings, cursor);
  if (c == '\\' && take_escape_mark(cursor, literal)) return scan_escape(strings, cursor);
  return scan_text(literal, cursor, valid[WHOLE_TEXT] && !valid[ERROR_SENTINEL]);
}

static bool scan_literal_part(Strings *strings, Cursor *cursor, const bool *valid) {
  Literal *literal = innermost(strings);
  switch (literal->phase) {
    case BLOCK_IN_OPENER:
      take_run(cursor, literal->quote, BLOCK_QUOTES - 1);
      literal->phase = BLOCK_UNMEASURED;
      return emit_to_here(cursor, BLOCK_OTHER_QUOTES);
    case BLOCK_UNMEASURED:
    case BLOCK_MEASURED:
      return scan_opening_line(strings, cursor);
    default:
      return scan_content(strings, cursor, valid);
  }
}

#endif
