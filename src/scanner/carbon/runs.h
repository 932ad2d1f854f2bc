// Groups a file's declarations into hidden runs, which reparsing can reuse whole.
//
// A hash of the declaration's name decides where a run ends, rather than a count, so that adding
// a declaration leaves the other runs as they were.

#ifndef SCANNER_CARBON_RUNS_H_
#define SCANNER_CARBON_RUNS_H_

#include "words.h"

#define MEAN_RUN_LENGTH 16
#define LONGEST_HASHED_NAME 48
// 2^32 divided by the golden ratio, which spreads similar names such as `F1` and `F2`.
#define HASH_FACTOR 0x9E3779B1u

static bool name_ends_run(Cursor *cursor) {
  uint32_t hash = 0;
  take_blanks(cursor, 1);
  for (int32_t c; is_word_character(c = cursor->lexer->lookahead) || c == '.'; step(cursor)) {
    if (cursor->distance > LONGEST_HASHED_NAME) break;
    hash = (hash + (uint32_t)c) * HASH_FACTOR;
  }
  return hash > UINT32_MAX - UINT32_MAX / MEAN_RUN_LENGTH;
}

// After `word`, which stands in column 0 after a whole top-level item.
static inline bool starts_run(Cursor *cursor, const Word *word) {
  return name_ends_run(cursor) && is_listed(word, ITEM_STARTS);
}

// After an error the runtime ignores an empty token, unless it changes the state.
static bool scan_last_run_end(Scanner *scanner, Cursor *cursor) {
  scanner->owed = HAS_ENDED;
  return emit(cursor, RUN_END);
}

#endif
