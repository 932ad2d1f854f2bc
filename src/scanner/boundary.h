// Stops an unfinished construct from running into the statement on the next line.

#ifndef CARBON_SCANNER_BOUNDARY_H_
#define CARBON_SCANNER_BOUNDARY_H_

#include "words.h"

static bool is_modifier(const Word *word) {
  return is_listed(word,
                   "abstract base default eval export extend extern external final musteval "
                   "override private protected static virtual ");
}

// After `word`, where no declaration is valid. True only for what no expression or pattern can hold.
static bool opens_statement(Cursor *cursor, Word word, const bool *valid) {
  bool is_anything_valid = valid[ERROR_SENTINEL];
  while (is_modifier(&word)) {
    take_blanks(cursor, UINT32_MAX);
    word = take_word(cursor);
  }
  if (is_listed(&word, "impl ")) return is_anything_valid || !valid[IMPL_KEYWORD];
  if (is_listed(&word, "var ")) return is_anything_valid || !valid[VAR_KEYWORD];
  if (is_listed(&word, "fn let ")) {
    // Not a lambda, nor the capture `[let]`.
    take_blanks(cursor, UINT32_MAX);
    return is_word_character(peek(cursor)) || (word.text[0] == 'l' && peek(cursor) == '(');
  }
  return is_listed(&word,
                   "alias break choice class constraint continue for friend import interface "
                   "match namespace observe return returned while ");
}

// The boundary changes the state, because the runtime then commits to the recovery that it allows,
// and does not also try skipping it. The second one changes the state back.
static bool emit_boundary(Scanner *scanner, Cursor *cursor, const bool *valid) {
  // A reading that has skipped these would skip more of them.
  if (valid[ERROR_SENTINEL] && scanner->empty_tokens >= MAX_SKIPPED_BOUNDARIES) return false;
  scanner->owes_boundary = emit_empty(scanner, cursor, BOUNDARY);
  return scanner->owes_boundary;
}

static bool scan_second_boundary(Scanner *scanner, Cursor *cursor) {
  scanner->owes_boundary = false;
  return emit_to_here(cursor, BOUNDARY);
}

static bool scan_boundary(Scanner *scanner, Cursor *cursor, const bool *valid) {
  if (peek(cursor) == END_OF_INPUT) return emit_boundary(scanner, cursor, valid);
  if (!is_letter(peek(cursor))) return false;
  Word word = take_word(cursor);
  const Keyword *keyword = is_modifier(&word) ? NULL : find_keyword(&word);
  if (!keyword) {
    return opens_statement(cursor, word, valid) && emit_boundary(scanner, cursor, valid);
  }
  return valid[KEYWORD_AS_NAME] && !valid[ERROR_SENTINEL] && scan_keyword_as_name(cursor, keyword);
}

#endif
