// What the string machine asks of Swift: where an interpolation ends, and which lines read like code.

#ifndef SWIFT_SCANNER_LOOK_AHEAD_H_
#define SWIFT_SCANNER_LOOK_AHEAD_H_

#include "code.h"

#define STATEMENT_KEYWORDS                                                                     \
  "actor case class defer do enum extension fileprivate final for func guard if import init "  \
  "internal let override private protocol public return static struct switch throw try "       \
  "typealias var while "

#define NO_KEY_PATH INT32_MIN

static bool take_statement_keyword(Cursor *cursor) {
  Word word = take_word(cursor);
  return is_listed(&word, STATEMENT_KEYWORDS);
}

// With no `;` to go by: `return note`, `send(note)`, `total += 1` and `) {` do; `if you can.` does not.
static bool reads_like_statement(const Line *line) {
  if (is_one_of(line->last, ".!?")) return false;
  return line->starts_with_keyword || line->has_equals || is_one_of(line->first, ")]") ||
         is_one_of(line->last, ";{()]");
}

// A closer often ends its line, as an opener does. So this goes by what is before the quotes: `send(`,
// `let note =` or a lone `return`, but not `if you like`.
static bool may_precede_opener(const Line *above, const Line *line) {
  if (line->last == 0) return is_one_of(above->last, "=([{");
  return is_one_of(line->last, "=([#") || (line->starts_with_keyword && line->last == line->first);
}

static uint32_t usual_level(void) { return WIDE_LEVEL; }

// After the `)` of an interpolation that broke the line of its literal.
static bool is_literal_going_on(Cursor *cursor) {
  while (!is_line_end(peek(cursor)) && !is_one_of(peek(cursor), "\"\\")) step(cursor);
  return !is_line_end(peek(cursor));
}

// A line break is a fault in a one-line literal. But if the closers follow, the tree takes them, and
// `check` reports the break alone.
static bool skip_interpolation(Cursor *cursor, const Literal *literal, uint32_t depth) {
  if (depth > MAX_INTERPOLATION_DEPTH) return false;
  Context context = AFTER_OPENER;
  bool has_loose_break = false;
  int32_t key_path_level = NO_KEY_PATH;
  for (int32_t brackets = 0, c; (c = peek(cursor)) != END_OF_INPUT;) {
    if (is_gap(c)) {
      has_loose_break |= c == '\n' && !is_block(literal);
      context.has_gap = true;
      step(cursor);
      continue;
    }
    Reader reader = {.cursor = cursor, .context = &context};
    if (read_token(&reader) == STRING_OPEN) {
      if (!skip_quoted(cursor, reader.hashes, depth)) return false;
      context = AFTER_OPERAND;
    }
    // The next interpolation of the same literal, as in `"\(a \(b)"`, unless a `.` after its `)` shows
    // it to be a key path, as in `\(A, B).0`.
    if (c == '\\' && is_one_of(peek(cursor), "(#")) {
      if (peek(cursor) == '#' || key_path_level != NO_KEY_PATH) return false;
      key_path_level = brackets;
    }
    if (c == ';' && brackets == 0) return false;
    brackets += bracket_change(c) + reader.overrun_brackets;
    if (c == ')' && brackets == key_path_level) {
      if (peek(cursor) != '.') return false;
      key_path_level = NO_KEY_PATH;
    }
    if (brackets < 0) return c == ')' && (!has_loose_break || depth > 1 || is_literal_going_on(cursor));
  }
  return false;
}

#endif
