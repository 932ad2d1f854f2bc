// Decisions that rest on the words and whitespace just ahead.

#ifndef SCANNER_CARBON_WORDS_H_
#define SCANNER_CARBON_WORDS_H_

#include "state.h"

// At a `*` that touches the operand before it. It is infix only if an operand touches it too: `a*b`,
// but `i32* = p` and `i32*as T`.
static bool scan_pointer_star(Cursor *cursor) {
  step(cursor);
  mark_end(cursor);
  int32_t next = peek(cursor);
  if (is_word_character(next)) {
    Word word = take_word(cursor);
    return is_listed(&word, INFIX_WORDS) && emit(cursor, POINTER_STAR);
  }
  return !is_one_of(next, "(\"'#$=") && emit(cursor, POINTER_STAR);
}

// A keyword that was an ordinary name in some era. words.ts lists them, and explains the rules.
typedef struct {
  char text[LONGEST_KEYWORD + 1];
  KeywordRule rule;
} Keyword;

// Sorted, and closed by an entry that matches nothing.
static const Keyword KEYWORDS[] = {FORMER_NAMES{"~", BEFORE_WORD}};

static inline const Keyword *first_keyword_from(int32_t initial) {
  const Keyword *first = KEYWORDS;
  for (unsigned count = sizeof KEYWORDS / sizeof *KEYWORDS; count > 1; count -= count / 2) {
    if (first[count / 2 - 1].text[0] < initial) first += count / 2;
  }
  return first;
}

// Stops at the first letter that no keyword has there, as this runs before most operands.
static const Keyword *take_keyword(Cursor *cursor) {
  const Keyword *keyword = first_keyword_from(cursor->lexer->lookahead);
  for (unsigned length = 0;; length++, step(cursor)) {
    int32_t c = cursor->lexer->lookahead;
    if (!is_word_character(c)) return length > 0 && keyword->text[length] == 0 ? keyword : NULL;
    if (c > 'z') return NULL;
    const char *prefix = keyword->text;
    while (keyword->text[length] < c) {
      keyword++;
      for (unsigned i = 0; i < length; i++) {
        if (keyword->text[i] != prefix[i]) return NULL;
      }
    }
    if (keyword->text[length] != c) return NULL;
  }
}

static const Keyword *find_keyword(const Word *word) {
  const Keyword *keyword = first_keyword_from(word->text[0]);
  for (; keyword->text[0] == word->text[0]; keyword++) {
    if (strcmp(keyword->text, word->text) == 0) return keyword;
  }
  return NULL;
}

// Returns false if it took a `/` that starts no comment.
static bool take_spaces_and_comments(Cursor *cursor) {
  for (take_spaces(cursor); take(cursor, '/'); take_spaces(cursor)) {
    if (!take(cursor, '/')) return false;
    take_rest_of_line(cursor);
  }
  return true;
}

static bool take_bracket_and_word(Cursor *cursor, int32_t bracket, const char *list) {
  if (!take(cursor, bracket) || !take_spaces_and_comments(cursor)) return false;
  Word word = take_word(cursor);
  return is_listed(&word, list);
}

// `ref x` holds the keyword, and `ref and x` the name.
static bool word_makes_keyword(Cursor *cursor, KeywordRule rule) {
  Word word = take_word(cursor);
  return !is_listed(&word, INFIX_WORDS) || (rule == BEFORE_IMPLS && is_listed(&word, "impls "));
}

static bool symbol_starts_operand(Cursor *cursor, bool is_spaced) {
  int32_t c = peek(cursor);
  if (is_one_of(c, "\"'#${")) return true;
  if (!is_spaced) return false;
  if (c == '(' || c == '[') return true;
  // `ref *p` holds a prefix operator, and `ref * p` an infix one.
  if (!is_one_of(c, "*&-^.")) return false;
  step(cursor);
  return !is_space(peek(cursor)) && !is_one_of(peek(cursor), "=>");
}

static bool is_used_as_keyword(Cursor *cursor, KeywordRule rule) {
  uint32_t end = cursor->distance;
  if (!take_spaces_and_comments(cursor)) return rule == UNLESS_BEFORE_COLON;
  int32_t next = peek(cursor);
  if (rule == UNLESS_BEFORE_COLON) return next != ':';
  if (rule == UNLESS_BEFORE_DOT) return next != '.';
  if (rule == BEFORE_BRACE) return next == '{';
  if (rule == BEFORE_CATEGORY) return take_bracket_and_word(cursor, '(', CATEGORIES);
  if (is_word_character(next)) return word_makes_keyword(cursor, rule);
  if (rule == BEFORE_WORD) return false;
  // The words that a receiver can start with. `destructor[index]` indexes a name.
  if (rule == BEFORE_SELF) return take_bracket_and_word(cursor, '[', "addr me ref self unused var ");
  return (rule == BEFORE_OPERAND && next == '(') ||
         symbol_starts_operand(cursor, cursor->distance > end);
}

// After the word, which is `keyword` or none of them.
static inline bool scan_keyword_as_name(Cursor *cursor, const Keyword *keyword) {
  if (!keyword) return false;
  mark_end(cursor);
  return !is_used_as_keyword(cursor, keyword->rule) && emit(cursor, KEYWORD_AS_NAME);
}

#endif
