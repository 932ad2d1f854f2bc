// The scanner's state: the string machine's, and the indentation of each body that is open.

#ifndef SCANNER_CARBON_STATE_H_
#define SCANNER_CARBON_STATE_H_

// Bodies deeper than this are only counted, and their indentation is not looked at.
#define MAX_TRACKED_BODIES 20
#define MAX_INDENT UINT8_MAX

typedef struct {
  // Of its first line. A body that starts on the line of its `{` has that of the body around it.
  uint8_t indent;
  uint8_t flags;
} Body;

enum {
  STARTS_ON_ITS_LINE = 1,  // `if (a) { Go(); }`
  IN_LAMBDA = 2,           // A `}` ahead may then close a struct, as in `{.run = fn { Go(); }}`.
};

// What a look-ahead has shown.
enum {
  // Of the top-level declaration, so that no such look-ahead is made twice.
  LACKS_NO_BRACE = 1,
  HAS_NO_EXTRA_BRACE = 2,
  // Of the statement that the parser is in.
  IS_CUT_SHORT = 4,
};

// The token that must come next.
typedef enum { OWES_NOTHING, OWES_BOUNDARY, OWES_LINE_BREAK, HAS_ENDED } Owed;

typedef struct {
  Owed owed;
  uint32_t findings;
  uint32_t open_bodies;
  Body bodies[MAX_TRACKED_BODIES];
  // Not saved: how many boundaries have been sent since the last token in the middle of a line.
  uint32_t boundaries_here;
  Strings strings;
} Scanner;

#define SAVED_HEADER_SIZE 5
typedef char saved_state_fits[SAVED_HEADER_SIZE + MAX_TRACKED_BODIES * sizeof(Body) +
                                          MAX_SAVED_STRINGS_SIZE <=
                                      TREE_SITTER_SERIALIZATION_BUFFER_SIZE
                                  ? 1
                                  : -1];

static inline uint32_t tracked_bodies(const Scanner *scanner) {
  return scanner->open_bodies < MAX_TRACKED_BODIES ? scanner->open_bodies : MAX_TRACKED_BODIES;
}

// Empty between healthy top-level declarations. Reparsing reuses a node only after an equal state.
static unsigned save_state(const Scanner *scanner, uint8_t *buffer) {
  uint32_t flags = scanner->findings << 2 | scanner->owed;
  uint8_t *out = put_bytes(put_bytes(buffer, flags, 1), scanner->open_bodies, 4);
  for (uint32_t i = 0; i < tracked_bodies(scanner); i++) {
    *out++ = scanner->bodies[i].indent;
    *out++ = scanner->bodies[i].flags;
  }
  unsigned length = (unsigned)(save_strings(&scanner->strings, out) - buffer);
  return flags == 0 && length == SAVED_HEADER_SIZE ? 0 : length;
}

static inline void restore_state(Scanner *scanner, const uint8_t *in, unsigned length) {
  const uint8_t *start = in;
  uint32_t flags = length > 0 ? take_bytes(&in, 1) : 0;
  scanner->owed = (Owed)(flags & 3);
  scanner->findings = flags >> 2;
  scanner->open_bodies = length > 0 ? take_bytes(&in, 4) : 0;
  for (uint32_t i = 0; i < tracked_bodies(scanner); i++, in += sizeof(Body)) {
    scanner->bodies[i] = (Body){in[0], in[1]};
  }
  restore_strings(&scanner->strings, in, length - (unsigned)(in - start));
}

static inline bool is_recovering(const bool *valid) { return valid[ERROR_SENTINEL]; }

#endif
