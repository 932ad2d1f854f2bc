// The tokens that only an interpolation's arguments have.

#ifndef SCANNER_STRINGS_INTERPOLATION_H_
#define SCANNER_STRINGS_INTERPOLATION_H_

#include "skip.h"

// Where an argument may begin. A label is any word before `:`, keywords and emoji too.
static bool scan_label_or_argument_start(Cursor *cursor, bool may_have_label) {
  skip_spaces(cursor);
  mark_end(cursor);
  int32_t first = peek(cursor);
  if (first == END_OF_INPUT || (first == ')' && may_have_label)) return false;
  // An empty argument, as in `\(a, , b)`. If the parser got that `,` as a `,`, it could recover to a
  // list outside the literal.
  if (take(cursor, ',') || take(cursor, ')')) return emit_to_here(cursor, ERROR_SENTINEL);
  if (take(cursor, '/')) return peek(cursor) != '/' && emit(cursor, ARGUMENT_START);
  if (!may_have_label || is_digit(first) || !is_word_character(first)) {
    return emit(cursor, ARGUMENT_START);
  }
  while (is_word_character(peek(cursor))) step(cursor);
  if (peek(cursor) == ':') return emit_to_here(cursor, LABEL);
  take_blanks(cursor, UINT32_MAX);
  return peek(cursor) == ':' ? emit_to_here(cursor, LABEL) : emit(cursor, ARGUMENT_START);
}

#endif
