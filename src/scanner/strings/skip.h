// Delimiters, and looking ahead over whole literals and interpolations.

#ifndef SCANNER_STRINGS_SKIP_H_
#define SCANNER_STRINGS_SKIP_H_

#include "state.h"

// These take as much of the delimiter as is there, even when they return false.

static bool take_closer(Cursor *cursor, const Literal *literal) {
  uint32_t wanted = is_block(literal) ? BLOCK_QUOTES : 1;
  // A raw closer may follow quotes that are text.
  uint32_t quotes = take_run(cursor, literal->quote, literal->hashes ? UINT32_MAX : wanted);
  return quotes >= wanted && take_run(cursor, '#', literal->hashes) == literal->hashes;
}

static bool take_escape_mark(Cursor *cursor, const Literal *literal) {
  return take(cursor, '\\') && take_run(cursor, '#', literal->hashes) == literal->hashes;
}

// Takes the character after an escape mark, so that `\"` closes nothing.
static void take_escaped_character(Cursor *cursor) {
  if (!is_line_end(peek(cursor))) step(cursor);
}

// After three quotes: takes what a block's opening line may hold, and tells if that was all of it.
static bool take_opening_line(Cursor *cursor, int32_t quote) {
  for (int32_t c; !is_line_end(c = peek(cursor));) {
    if (c == '#' || c == '"' || c == quote) return false;
    step(cursor);
    // `#""" // "#` is a one-line literal, so only a comment after `'''` may hold anything.
    if (quote == '\'' && c == '/' && take_run(cursor, '/', UINT32_MAX) && is_blank(peek(cursor))) {
      take_rest_of_line(cursor);
    }
  }
  return true;
}

// After `/*`. Such comments nest, as in Swift.
static bool skip_block_comment(Cursor *cursor, bool may_span_lines) {
  for (uint32_t depth = 1; depth > 0;) {
    int32_t c = peek(cursor);
    if (c == END_OF_INPUT || (c == '\n' && !may_span_lines)) return false;
    step(cursor);
    if (c == '*' && take(cursor, '/')) depth--;
    if (c == '/' && take(cursor, '*')) depth++;
  }
  return true;
}

// After the opening `'`.
static bool skip_character_literal(Cursor *cursor) {
  for (int32_t c; (c = peek(cursor)) != '\n' && c != END_OF_INPUT;) {
    step(cursor);
    if (c == '\'') return true;
    if (c == '\\') take_escaped_character(cursor);
  }
  return false;
}

// The language defines this. After `\(`, it takes all up to the `)` that balances it, and returns false
// as soon as it is plain that none does.
static bool skip_interpolation(Cursor *cursor, const Literal *literal, uint32_t depth);

// `depth` counts the interpolations around the literal. It bounds the recursion.
static bool skip_content(Cursor *cursor, const Literal *literal, uint32_t depth) {
  for (int32_t c; (c = peek(cursor)) != END_OF_INPUT;) {
    if (c == '\n' && !is_block(literal)) return false;
    if (c == literal->quote) {
      if (take_closer(cursor, literal)) return true;
    } else if (c != '\\') {
      step(cursor);
    } else if (take_escape_mark(cursor, literal)) {
      if (!take(cursor, '(')) {
        take_escaped_character(cursor);
      } else if (!skip_interpolation(cursor, literal, depth + 1)) {
        return false;
      }
    }
  }
  return false;
}

// After `"""` on a line that opens no block: `#"""a"#` is one raw literal. Three plain quotes would
// be two literals side by side, which is never valid.
static bool skip_quoted_quotes(Cursor *cursor, const Literal *literal, uint32_t depth,
                               bool is_right_after_quotes) {
  if (literal->quote != '"' || literal->hashes == 0) return false;
  if (is_right_after_quotes && take_run(cursor, '#', literal->hashes) == literal->hashes) return true;
  return skip_content(cursor, literal, depth);
}

// After the `#` of a literal, if it has any. Returns false for one that is not closed.
static bool skip_quoted(Cursor *cursor, uint32_t hashes, uint32_t depth) {
  Literal literal = {.hashes = hashes, .phase = ONE_LINE};
  literal.quote = peek(cursor);
  if (literal.quote != '"' && literal.quote != '\'') return true;
  if (literal.hashes > MAX_HASHES) return false;

  uint32_t quotes = take_run(cursor, literal.quote, BLOCK_QUOTES);
  if (quotes == BLOCK_QUOTES) {
    uint32_t start = cursor->distance;
    if (!take_opening_line(cursor, literal.quote)) {
      return skip_quoted_quotes(cursor, &literal, depth, cursor->distance == start);
    }
    literal.phase = BLOCK_MID_LINE;
    cursor->skipped_blocks++;
  } else if (literal.quote == '\'') {
    return literal.hashes == 0 && (quotes == 2 || skip_character_literal(cursor));
  } else if (quotes == 2 && take_run(cursor, '#', literal.hashes) == literal.hashes) {
    return true;
  }
  return skip_content(cursor, &literal, depth);
}

// Skips an interpolation of the innermost literal, within the scanner's budget.
static bool skip_own_interpolation(Strings *strings, Cursor *cursor) {
  uint32_t start = cursor->distance;
  if (strings->trusts_indentation) cursor->limit = start + LONG_SCAN;
  bool is_closed = skip_interpolation(cursor, innermost(strings), strings->depth);
  cursor->limit = UINT32_MAX;
  if (!is_closed) note_failed_scan(strings, cursor->distance - start);
  return is_closed;
}

#endif
