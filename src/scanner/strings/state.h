// The string machine's limits and state: a stack of the literals that are open.

#ifndef SCANNER_STRINGS_STATE_H_
#define SCANNER_STRINGS_STATE_H_

#include "cursor.h"

#define MAX_HASHES 65535
#define MAX_INTERPOLATION_DEPTH 64
#define MAX_OPEN_LITERALS (MAX_INTERPOLATION_DEPTH + 1)

// A look-ahead is long past this many characters.
#define LONG_SCAN 1024
// How many long look-aheads may find no closer before the scanner stops making them.
#define MAX_FAILED_SCANS 16

#define BLOCK_QUOTES 3
// docs/architecture.md says why a cut is followed by two.
#define RESUMES_AFTER_CUT 2

typedef enum {
  ONE_LINE,
  BLOCK_IN_OPENER,
  BLOCK_UNMEASURED,
  BLOCK_MEASURED,
  BLOCK_LINE_START,
  BLOCK_MID_LINE,
} Phase;

typedef enum { ENDS_AT_CLOSER, ENDS_AT_DAMAGED_CLOSER, ENDS_AT_DEDENT } Ending;

// Special values of `interpolations_left`: all are closed, or the unclosed one has been passed.
#define ALL_INTERPOLATIONS UINT32_MAX
#define NO_INTERPOLATIONS (UINT32_MAX - 1)

typedef struct {
  int32_t quote;
  uint32_t hashes;
  Phase phase;
  Ending ending;
  uint32_t indent;
  // In an unclosed block, the line breaks before the one where it is cut.
  uint32_t breaks_left;
  // The interpolations before the first unclosed one. After that one, `\(` is plain text.
  uint32_t interpolations_left;
} Literal;

typedef struct {
  uint32_t depth;
  uint32_t resumes_left;
  // Set after MAX_FAILED_SCANS, when the file is known to be invalid: from then on indentation alone
  // decides, which keeps the time linear. It is saved so that nodes built on it are not reused.
  bool trusts_indentation;
  // Not saved: it decides only how far to look.
  uint32_t failed_scans;
  Literal literals[MAX_OPEN_LITERALS];
} Strings;

#define SAVED_LITERAL_SIZE 15
#define MAX_SAVED_STRINGS_SIZE (1 + MAX_OPEN_LITERALS * SAVED_LITERAL_SIZE)

static inline Literal *innermost(Strings *strings) {
  return &strings->literals[strings->depth - 1];
}

static inline bool is_block(const Literal *literal) { return literal->phase != ONE_LINE; }

// Takes one LF or CRLF. A lone CR is taken too, but ends a line only in a `"""` block, as in
// Swift: in any other literal it is text.
static bool take_line_break(Cursor *cursor, const Literal *literal) {
  bool took_return = take(cursor, '\r');
  return take(cursor, '\n') || (took_return && is_block(literal) && literal->quote == '"');
}

// The count stops at its limit and is never reset: the parser tries several readings of broken code,
// and may drop the one that set `trusts_indentation`. The next failure must then set it again.
static void note_failed_scan(Strings *strings, uint32_t length) {
  if (length <= LONG_SCAN) return;
  if (strings->failed_scans < MAX_FAILED_SCANS) strings->failed_scans++;
  if (strings->failed_scans == MAX_FAILED_SCANS) strings->trusts_indentation = true;
}

static uint8_t *put_bytes(uint8_t *out, uint32_t value, unsigned size) {
  for (unsigned i = 0; i < size; i++) *out++ = (uint8_t)(value >> (8 * i));
  return out;
}

static uint32_t take_bytes(const uint8_t **in, unsigned size) {
  uint32_t value = 0;
  for (unsigned i = 0; i < size; i++) value |= (uint32_t)*(*in)++ << (8 * i);
  return value;
}

// Writes nothing in healthy code outside a literal. Returns the end of what it wrote.
static uint8_t *save_strings(const Strings *strings, uint8_t *out) {
  uint32_t flags = strings->resumes_left << 1 | strings->trusts_indentation;
  if (flags == 0 && strings->depth == 0) return out;
  out = put_bytes(out, flags, 1);
  for (uint32_t i = 0; i < strings->depth; i++) {
    const Literal *literal = &strings->literals[i];
    out = put_bytes(out, literal->phase << 3 | literal->ending << 1 | (literal->quote == '"'), 1);
    out = put_bytes(out, literal->hashes, 2);
    out = put_bytes(out, literal->indent, 4);
    out = put_bytes(out, literal->breaks_left, 4);
    out = put_bytes(out, literal->interpolations_left, 4);
  }
  return out;
}

static void restore_literal(Literal *literal, const uint8_t **in) {
  uint32_t flags = take_bytes(in, 1);
  literal->quote = flags & 1 ? '"' : '\'';
  literal->ending = (Ending)(flags >> 1 & 3);
  literal->phase = (Phase)(flags >> 3);
  literal->hashes = take_bytes(in, 2);
  literal->indent = take_bytes(in, 4);
  literal->breaks_left = take_bytes(in, 4);
  literal->interpolations_left = take_bytes(in, 4);
}

static inline void restore_strings(Strings *strings, const uint8_t *in, unsigned length) {
  strings->depth = 0;
  strings->resumes_left = 0;
  strings->trusts_indentation = false;
  if (length == 0) return;
  uint32_t flags = take_bytes(&in, 1);
  strings->resumes_left = flags >> 1;
  strings->trusts_indentation = flags & 1;
  strings->depth = (length - 1) / SAVED_LITERAL_SIZE;
  for (uint32_t i = 0; i < strings->depth; i++) restore_literal(&strings->literals[i], &in);
}

#endif
