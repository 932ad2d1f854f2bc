// The scanner's tokens, limits and state.

#ifndef CARBON_SCANNER_STATE_H_
#define CARBON_SCANNER_STATE_H_

#include "../tree_sitter/parser.h"

// In the order of `externals` in grammar.js.
typedef enum {
  STRING_OPEN,
  BLOCK_FIRST_QUOTE,
  BLOCK_OTHER_QUOTES,
  STRING_CLOSE,
  FILE_TYPE,
  OPENING_LINE,  // The end of a block's opening line. Empty while the block is being measured.
  TEXT,
  WHOLE_TEXT,  // All the content of a plain one-line literal.
  INDENTATION,
  ESCAPE_SEQUENCE,
  INVALID_ESCAPE,
  INTERPOLATION_OPEN,
  LABEL,
  ARGUMENT_START,  // Empty.
  BLOCK_COMMENT,   // Only inside an interpolation.
  HASHES,          // A run of `#` that opens nothing. An error outside an interpolation.
  POINTER_STAR,
  KEYWORD_AS_NAME,
  LITERAL_CUT,     // Where an unclosed literal or interpolation ends.
  BODY_CUT,        // Empty. Where a missing `}` belongs.
  BEFORE_NAME,     // Empty. Lets KEYWORD_AS_NAME follow where BODY_CUT was looked for.
  BOUNDARY,        // Empty. Sent twice before a line that opens a statement where none can stand.
  RUN_END,         // Empty. At the end of input, and before about one top-level line in sixteen.
  ANYWHERE,        // Never sent. It is an extra, so that the scanner is asked in every state.
  // Never sent: that these keywords are valid tells the scanner where the parser is.
  CONSTRAINT_KEYWORD,
  IMPL_KEYWORD,
  VAR_KEYWORD,
  RESUME,          // Empty. Sent twice after either cut.
  ABSENT,          // Never sent.
  ERROR_SENTINEL,  // In no rule: valid only during error recovery, and an error when sent.
} Token;

#define MAX_HASHES 65535
#define MAX_INTERPOLATION_DEPTH 64
#define MAX_OPEN_LITERALS (MAX_INTERPOLATION_DEPTH + 1)

// A look-ahead is long past this many characters.
#define LONG_SCAN 1024
// How many long look-aheads may find no closer before the scanner stops making them.
#define MAX_FAILED_SCANS 16
// How many empty recovery tokens may be sent in one place. Without a bound the runtime could loop.
#define MAX_EMPTY_TOKENS 32
#define MAX_SKIPPED_BOUNDARIES 3

typedef enum {
  ONE_LINE,
  BLOCK_IN_OPENER,
  BLOCK_UNMEASURED,
  BLOCK_MEASURED,
  BLOCK_LINE_START,
  BLOCK_MID_LINE,
} Phase;

typedef enum { ENDS_AT_CLOSER, ENDS_AT_DAMAGED_CLOSER, ENDS_AT_DEDENT } Ending;

// Values of `interpolations_left` that are no counts.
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
  Literal literals[MAX_OPEN_LITERALS];
  uint32_t resumes_left;
  bool owes_boundary;
  bool has_ended;
  // Set after MAX_FAILED_SCANS, when the file is known to be invalid: from then on indentation alone
  // decides, which keeps the time linear. It is saved so that nodes built on it are not reused.
  bool trusts_indentation;

  // Not saved: these decide how far to look, and no tree of valid code depends on them.
  uint32_t failed_scans;
  uint32_t cleared_margin_lines;
  uint32_t empty_tokens;
} Scanner;

#define SAVED_LITERAL_SIZE 15
typedef char saved_state_fits
    [1 + MAX_OPEN_LITERALS * SAVED_LITERAL_SIZE <= TREE_SITTER_SERIALIZATION_BUFFER_SIZE ? 1 : -1];

static inline Literal *innermost(Scanner *scanner) {
  return &scanner->literals[scanner->depth - 1];
}

static inline bool is_block(const Literal *literal) { return literal->phase != ONE_LINE; }

// The count stays at its limit, since the reading that reached it may yet be dropped.
static void note_failed_scan(Scanner *scanner, uint32_t length) {
  if (length <= LONG_SCAN) return;
  if (scanner->failed_scans < MAX_FAILED_SCANS) scanner->failed_scans++;
  if (scanner->failed_scans == MAX_FAILED_SCANS) scanner->trusts_indentation = true;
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

static unsigned save_state(const Scanner *scanner, uint8_t *buffer) {
  uint32_t flags = scanner->resumes_left << 3 | scanner->has_ended << 2 |
                   scanner->owes_boundary << 1 | scanner->trusts_indentation;
  if (flags == 0 && scanner->depth == 0) return 0;
  uint8_t *out = put_bytes(buffer, flags, 1);
  for (uint32_t i = 0; i < scanner->depth; i++) {
    const Literal *literal = &scanner->literals[i];
    out = put_bytes(out, literal->phase << 3 | literal->ending << 1 | (literal->quote == '"'), 1);
    out = put_bytes(out, literal->hashes, 2);
    out = put_bytes(out, literal->indent, 4);
    out = put_bytes(out, literal->breaks_left, 4);
    out = put_bytes(out, literal->interpolations_left, 4);
  }
  return (unsigned)(out - buffer);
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

static inline void restore_state(Scanner *scanner, const uint8_t *in, unsigned length) {
  scanner->depth = 0;
  scanner->resumes_left = 0;
  scanner->owes_boundary = false;
  scanner->has_ended = false;
  scanner->trusts_indentation = false;
  if (length == 0) return;
  uint32_t flags = take_bytes(&in, 1);
  scanner->resumes_left = flags >> 3;
  scanner->has_ended = flags & 4;
  scanner->owes_boundary = flags & 2;
  scanner->trusts_indentation = flags & 1;
  scanner->depth = (length - 1) / SAVED_LITERAL_SIZE;
  for (uint32_t i = 0; i < scanner->depth; i++) restore_literal(&scanner->literals[i], &in);
}

#endif
