// The string machine: counted `#`, blocks shaped by indentation, and interpolation. It knows no
// language. A scanner includes its own `Token` first, and defines the functions that skip.h and
// block_extent.h ask of it.

#ifndef SCANNER_STRINGS_MACHINE_H_
#define SCANNER_STRINGS_MACHINE_H_

#include "interpolation.h"
#include "literal.h"
#include "word.h"

// Whether the next token is the machine's. If not, the language scans code, and calls `scan_quotes`
// where a literal opens.
static inline bool is_strings_turn(const Strings *strings, const bool *valid) {
  if (strings->resumes_left > 0) return true;
  return strings->depth > 0 &&
         (valid[STRING_CLOSE] || valid[BLOCK_OTHER_QUOTES] || valid[ARGUMENT_START]);
}

static bool scan_strings(Strings *strings, Cursor *cursor, const bool *valid) {
  if (strings->resumes_left > 0) return scan_resume(strings, cursor);
  if (valid[STRING_CLOSE] || valid[BLOCK_OTHER_QUOTES]) {
    return scan_literal_part(strings, cursor, valid);
  }
  if (valid[LITERAL_CUT] && innermost(strings)->interpolations_left == NO_INTERPOLATIONS) {
    mark_end(cursor);
    return cut_construct(strings, cursor);
  }
  return scan_label_or_argument_start(cursor, valid[LABEL]);
}

#endif
