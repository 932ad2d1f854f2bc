// Stops an unfinished statement from running into the statement on the next line.

#ifndef SCANNER_CARBON_BOUNDARY_H_
#define SCANNER_CARBON_BOUNDARY_H_

#include "bodies.h"
#include "words.h"

// A boundary is empty, so the parser can come back to the same place: before a `(` among the
// members of a class, each ends in the same error. These bound the rounds.
#define MAX_BOUNDARIES_HERE 32
#define MAX_BOUNDARIES_HERE_IN_RECOVERY 3

// What a line can be to the unfinished statement before it.
typedef enum {
  GOES_ON,     // `b);` after `F(a,`
  MAY_START,   // `Go();` after `x =`, which is valid if it goes on
  MUST_START,  // `Go();` after `F(a,`, and `while (a) {` after anything
} LineRole;

// After `if`. The condition of `if (a) then b else c` is followed by no `{`.
static bool take_statement_condition(Cursor *cursor) {
  if (!take(cursor, '(') || take_balanced(cursor, "") != ')') return false;
  step(cursor);
  take_blanks(cursor, UINT32_MAX);
  return peek(cursor) == '{';
}

// After `word`, the first of its line. True only where no expression or pattern could hold it.
static bool keyword_starts_item(Cursor *cursor, Word word, const bool *valid) {
  while (!is_listed(&word, ONLY_ITEM_STARTS "impl ") && is_listed(&word, MODIFIERS)) {
    take_blanks(cursor, UINT32_MAX);
    word = take_word(cursor);
  }
  if (is_listed(&word, "impl ")) return is_recovering(valid) || !valid[IMPL_KEYWORD];
  if (is_listed(&word, "var ")) return is_recovering(valid) || !valid[VAR_KEYWORD];
  take_blanks(cursor, UINT32_MAX);
  int32_t next = peek(cursor);
  // Not the lambda `fn (x: i32) => x`, nor the capture `[let]`.
  if (is_listed(&word, "fn ")) return is_word_character(next);
  if (is_listed(&word, "let ")) return is_word_character(next) || next == '(';
  if (is_listed(&word, "if ")) {
    return (is_recovering(valid) || !valid[AFTER_ELSE]) && take_statement_condition(cursor);
  }
  return is_listed(&word, ONLY_ITEM_STARTS);
}

static inline bool may_start_statement(int32_t c) {
  return (is_word_character(c) && !is_digit(c)) || c == '*' || c == '(' || c == '+' || c == '-';
}

static LineRole take_line_role(Cursor *cursor, const bool *valid) {
  int32_t first = peek(cursor);
  if (first == '+' || first == '-') return take_run(cursor, first, 2) == 2 ? MUST_START : GOES_ON;
  bool cannot_follow = is_recovering(valid) || valid[IN_LIST];
  if (is_word_character(first)) {
    Word word = take_word(cursor);
    if (is_listed(&word, INFIX_WORDS)) return GOES_ON;
    if (keyword_starts_item(cursor, word, valid)) return MUST_START;
    // `Stop();` after `Go()`. But `*p = 1;` and `(a, b) = c;` could multiply or call it.
    cannot_follow |= valid[POINTER_STAR];
  }
  // A line reads like a whole statement if it reaches a `;` with its own brackets closed.
  if (take_balanced(cursor, ";,\n") != ';') return GOES_ON;
  return cannot_follow ? MUST_START : MAY_START;
}

// In such a statement indentation can be trusted, as the file is not valid.
static inline bool is_known_broken(const Scanner *scanner, const bool *valid) {
  return is_recovering(valid) || (scanner->findings & IS_CUT_SHORT);
}

// It changes the state, because the runtime then commits to the recovery that it allows, and does
// not also try skipping it. The second boundary changes the state back.
static bool emit_boundary(Scanner *scanner, Cursor *cursor, const bool *valid) {
  uint32_t most = is_recovering(valid) ? MAX_BOUNDARIES_HERE_IN_RECOVERY : MAX_BOUNDARIES_HERE;
  if (scanner->boundaries_here >= most) return false;
  scanner->boundaries_here++;
  scanner->owed = OWES_BOUNDARY;
  return emit(cursor, BOUNDARY);
}

#endif
