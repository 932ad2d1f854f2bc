// Reading ahead over code, past its comments and literals.

#ifndef SCANNER_CARBON_LOOK_AHEAD_H_
#define SCANNER_CARBON_LOOK_AHEAD_H_

#include "state.h"

#define TAB_WIDTH 4

// In the place of an indentation.
#define MID_LINE (UINT32_MAX - 1)
#define NOT_FOUND UINT32_MAX

// The indentation once the whitespace `c` is passed.
static inline uint32_t indent_after(uint32_t indent, int32_t c) {
  if (c == '\n') return 0;
  if (indent >= MAX_INDENT - TAB_WIDTH) return indent;
  return indent + (c == ' ' ? 1 : c == '\t' ? TAB_WIDTH : 0);
}

static inline uint32_t take_indentation(Cursor *cursor, uint32_t indent) {
  for (int32_t c; is_space(c = peek(cursor)); step(cursor)) indent = indent_after(indent, c);
  return indent;
}

// Passes whitespace and comments, and returns the indentation of the code after them.
static uint32_t take_to_code(Cursor *cursor, uint32_t indent) {
  for (indent = take_indentation(cursor, indent); peek(cursor) == '/';) {
    take_rest_of_line(cursor);
    indent = take_indentation(cursor, indent);
  }
  return indent;
}

// Takes one character, comment or literal.
static inline void take_code(Cursor *cursor) {
  int32_t c = peek(cursor);
  if (opens_literal(c)) {
    skip_literal(cursor, 0);
    return;
  }
  step(cursor);
  if (c == '/' && peek(cursor) == '/') take_rest_of_line(cursor);
}

// Stops at the first closing bracket or character of `stops` that no bracket encloses, and returns it.
static int32_t take_balanced(Cursor *cursor, const char *stops) {
  uint32_t depth = 0;
  for (int32_t c; (c = peek(cursor)) != END_OF_INPUT; take_code(cursor)) {
    if (depth == 0 && is_one_of(c, stops)) return c;
    if (is_one_of(c, "([{")) depth++;
    if (is_one_of(c, ")]}") && depth-- == 0) return c;
  }
  return END_OF_INPUT;
}

typedef struct {
  // NOT_FOUND if there is none.
  uint32_t indent;
  // The least indentation of the lines before it that start with a word.
  uint32_t least_indent;
} Closer;

// Takes code up to and with the next `}` that it does not open. With `stays_in_declaration` it gives
// up at a word in column 0.
static Closer take_closing_brace(Cursor *cursor, bool stays_in_declaration) {
  Closer closer = {NOT_FOUND, MID_LINE};
  for (uint32_t depth = 0, squares = 0;; take_code(cursor)) {
    uint32_t indent = take_indentation(cursor, MID_LINE);
    int32_t c = peek(cursor);
    if (is_letter(c) && indent < closer.least_indent) closer.least_indent = indent;
    if (c == END_OF_INPUT || (stays_in_declaration && closer.least_indent == 0)) return closer;
    // So the `;` before it, as in `{.a: [i32; 3]}`, ended no statement.
    if (c == ']' && squares-- == 0 && stays_in_declaration) return closer;
    if (c == '[') squares++;
    if (c == '{') depth++;
    if (c == '}' && depth-- == 0) {
      step(cursor);
      closer.indent = indent;
      return closer;
    }
  }
}

static bool take_closing_braces(Cursor *cursor, uint32_t count, bool stays_in_declaration) {
  for (; count > 0; count--) {
    if (take_closing_brace(cursor, stays_in_declaration).indent == NOT_FOUND) return false;
  }
  return true;
}

#endif
