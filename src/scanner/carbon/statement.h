// Reads ahead over a statement, to find one that is cut short and would run into the next.
//
// The parser alone would notice too late: it reads `a = b +` and `c = d;` as one up to the second `=`.

#ifndef SCANNER_CARBON_STATEMENT_H_
#define SCANNER_CARBON_STATEMENT_H_

#include "look_ahead.h"
#include "words.h"

// What has been read of a statement.
typedef struct {
  uint32_t brackets;  // `(`, and the `{` of structs.
  uint32_t squares;
  // The `;` since the last square bracket. Only the type `[T; N]` may hold one.
  uint32_t semicolons;
  // An assignment counts as one, and so does a `++`, which rules one out.
  uint32_t assignments;
  bool has_where;
  bool has_line_break;
} Reading;

typedef enum { READ_ON, MAY_BE_VALID, INVALID } Verdict;

// Where an operand must follow, so that a `{` opens a struct. Any other `{` may open a body, and
// ends the reading.
static inline Verdict read_operand_start(Reading *reading, Cursor *cursor) {
  while (cursor->lexer->lookahead == ' ') step(cursor);
  reading->brackets += take(cursor, '{');
  return READ_ON;
}

static Verdict read_semicolon(Reading *reading) {
  if (reading->squares > 0) return ++reading->semicolons > 1 ? INVALID : READ_ON;
  // The `=` of `T where .Item = i32` assigns nothing.
  bool assigns_twice = reading->assignments > 1 && !reading->has_where;
  return reading->brackets > 0 || assigns_twice ? INVALID : MAY_BE_VALID;
}

// Most characters need no second look.
static inline bool is_plain(int32_t c) { return c == ' ' || (is_letter(c) && c != 'w'); }

// After `c`.
static inline Verdict read_character(Reading *reading, Cursor *cursor, int32_t c) {
  bool is_outermost = reading->brackets == 0 && reading->squares == 0;
  switch (c) {
    case '\n': reading->has_line_break = true; return READ_ON;
    case ';': return read_semicolon(reading);
    case ',': return is_outermost ? MAY_BE_VALID : read_operand_start(reading, cursor);
    case '{': return MAY_BE_VALID;
    case '(': reading->brackets++; return read_operand_start(reading, cursor);
    case '[': reading->squares++, reading->semicolons = 0; return READ_ON;
    case ']': reading->semicolons = 0; return reading->squares-- > 0 ? READ_ON : MAY_BE_VALID;
    case ')':
    case '}':
      if (reading->brackets > 0) return reading->brackets--, READ_ON;
      return is_outermost ? MAY_BE_VALID : INVALID;
    case '!':
    case '<':
    case '>': take(cursor, '='); return READ_ON;
    case '=':
      if (take(cursor, '>')) return READ_ON;
      reading->assignments += !take(cursor, '=') && is_outermost;
      return read_operand_start(reading, cursor);
    case 'w': reading->has_where |= take_text(cursor, "here"); return READ_ON;
    case '/':
      if (peek(cursor) == '/') take_rest_of_line(cursor);
      return READ_ON;
    default: return READ_ON;
  }
}

// After `word`, which starts a statement. True if it spans lines, and cannot be valid: it reaches a
// `;` with a bracket open, as `F(a.` before `G();` does, or with two assignments.
static bool is_cut_short(Cursor *cursor, const Word *word) {
  // Reading the commonest headers would cost 3% of a parse, and their braces show where they end.
  // A `return` is the last statement of its body, so it has none to run into.
  if (is_listed(word, "if fn for while return ")) return false;
  bool is_increment = word->text[0] == 0 && (take_text(cursor, "++") || take_text(cursor, "--"));
  Reading reading = {.assignments = is_increment};
  Verdict verdict = READ_ON;
  cursor->limit = LONG_SCAN;
  for (int32_t c; verdict == READ_ON && cursor->distance < LONG_SCAN;) {
    c = cursor->lexer->lookahead;
    if (is_plain(c)) {
      step(cursor);
    } else if (peek(cursor) == END_OF_INPUT) {
      break;
    } else if (opens_literal(c)) {
      if (!skip_literal(cursor, 0)) break;
    } else {
      step(cursor);
      verdict = read_character(&reading, cursor, c);
    }
  }
  return verdict == INVALID && reading.has_line_break;
}

#endif
