// Groups a file's declarations into hidden runs, which reparsing can reuse whole.
//
// A hash of the declaration's name decides where a run ends, rather than a count, so that adding
// a declaration leaves the other runs as they were.

#ifndef CARBON_SCANNER_RUNS_H_
#define CARBON_SCANNER_RUNS_H_

#include "words.h"

#define MEAN_RUN_LENGTH 16
#define LONGEST_HASHED_NAME 48

static bool name_ends_run(Cursor *cursor) {
  uint32_t hash = 0;
  take_blanks(cursor, 1);
  for (int32_t c; is_word_character(c = cursor->lexer->lookahead) || c == '.'; step(cursor)) {
    if (cursor->distance > LONGEST_HASHED_NAME) break;
    hash = (hash + (uint32_t)c) * 0x9E3779B1u;
  }
  return hash > UINT32_MAX - UINT32_MAX / MEAN_RUN_LENGTH;
}

// At a word in column 0 after a whole top-level item, with the token's end marked before its line.
static bool scan_top_level_line(Cursor *cursor) {
  Word word = take_word(cursor);
  // No statement goes on with one of these.
  if (is_listed(&word, "fn class var let impl interface ")) {
    return name_ends_run(cursor) && emit(cursor, RUN_END);
  }
  return scan_keyword_as_name(cursor, find_keyword(&word));
}

// After an error the runtime ignores an empty token, unless it changes the state.
static bool scan_last_run_end(Scanner *scanner, Cursor *cursor) {
  scanner->has_ended = true;
  return emit(cursor, RUN_END);
}

#endif
