// Skips quickly over text that is no Carbon, such as CSV or prose opened by mistake.
//
// Token by token, the runtime would recover at every word. Version 0.25 copies the ERROR node before
// it each time, which is quadratic. So the rest of such a line is one token, and ends its node.

#ifndef SCANNER_CARBON_JUNK_H_
#define SCANNER_CARBON_JUNK_H_

#include "look_ahead.h"

// Text is junk after this many tokens in recovery with no `;`. A slip in real code skips a few.
#define MAX_SKIPPED_TOKENS 64

// Leaves the parser what ends a statement or body, in case this is code after all.
static inline bool ends_junk(int32_t c) { return is_one_of(c, ";{}") || is_line_end(c); }

// In recovery, at a token, which it counts.
static bool starts_junk(Scanner *scanner, const Cursor *cursor) {
  if (scanner->strings.depth > 0 || ends_junk(peek(cursor))) return false;
  if (scanner->skipped_tokens == MAX_SKIPPED_TOKENS) return true;
  scanner->skipped_tokens++;
  return false;
}

static bool scan_junk(Scanner *scanner, Cursor *cursor) {
  cursor->limit = cursor->distance + LONG_SCAN;
  do take_code(cursor);
  while (!ends_junk(peek(cursor)));
  scanner->owed = OWES_TWO_BOUNDARIES;
  return emit_to_here(cursor, ERROR_SENTINEL);
}

#endif
