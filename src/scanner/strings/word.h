// Telling keywords from other words. The language defines LONGEST_KEYWORD.

#ifndef SCANNER_STRINGS_WORD_H_
#define SCANNER_STRINGS_WORD_H_

#include "cursor.h"

// Longer than any keyword, so that a word cut short matches none.
#define WORD_SIZE (LONGEST_KEYWORD + 2)

typedef struct {
  char text[WORD_SIZE];
} Word;

static Word take_word(Cursor *cursor) {
  Word word = {{0}};
  for (unsigned length = 0; length < WORD_SIZE - 1 && is_word_character(peek(cursor)); length++) {
    word.text[length] = (char)(peek(cursor) < 0x80 ? peek(cursor) : '?');
    step(cursor);
  }
  return word;
}

// `list` has a space after each of its words.
static bool is_listed(const Word *word, const char *list) {
  while (*list) {
    const char *letter = word->text;
    while (*letter == *list) letter++, list++;
    if (*letter == 0 && *list == ' ') return true;
    while (*list++ != ' ') continue;
  }
  return false;
}

#endif
