// Opens and closes bodies. Where a brace is lost or extra, indentation says which one.
//
// Indentation only raises a suspicion. It is acted on once a count of the braces ahead has shown
// that they do not pair up, which never holds for valid code.

#ifndef SCANNER_CARBON_BODIES_H_
#define SCANNER_CARBON_BODIES_H_

#include "look_ahead.h"

// The body that is `outward` levels out from the innermost one. The file counts as the outermost.
static inline Body open_body(const Scanner *scanner, uint32_t outward) {
  uint32_t count = tracked_bodies(scanner);
  return outward < count ? scanner->bodies[count - 1 - outward] : (Body){0, 0};
}

static inline uint32_t content_indent(const Scanner *scanner) {
  return open_body(scanner, 0).indent;
}

// A header such as `if (a) {` is an item of the body around it, and is indented like the others.
static inline uint32_t header_indent(const Scanner *scanner) {
  return open_body(scanner, 1).indent;
}

static inline bool tracks_innermost(const Scanner *scanner) {
  return scanner->open_bodies <= MAX_TRACKED_BODIES;
}

// `indent` is that of the body's first line.
static bool push_body(Scanner *scanner, Cursor *cursor, uint32_t indent, Token token) {
  Body body = open_body(scanner, 0);
  body.flags = token == LAMBDA_BODY_START ? IN_LAMBDA : body.flags & IN_LAMBDA;
  if (indent == MID_LINE) body.flags |= STARTS_ON_ITS_LINE;
  else if (indent > body.indent) body.indent = (uint8_t)indent;
  if (scanner->open_bodies < MAX_TRACKED_BODIES) scanner->bodies[scanner->open_bodies] = body;
  scanner->open_bodies++;
  return emit(cursor, token);
}

static bool pop_body(Scanner *scanner, Cursor *cursor, Token token) {
  if (scanner->open_bodies > 0) scanner->open_bodies--;
  if (scanner->open_bodies == 0) scanner->findings &= (uint8_t)~LACKS_NO_BRACE;
  return emit(cursor, token);
}

// After a `{` where a statement starts: `{}` and `{.a = 1}` are structs, and `{.a = 1;}` is a block.
static bool starts_block(const Scanner *scanner, Cursor *cursor) {
  int32_t c = peek(cursor);
  // The scanner is asked again after a comment.
  if (c != '.') return c != '}' && c != '/';
  // Each of many such braces inside one another would read all the others.
  if (!tracks_innermost(scanner)) cursor->limit = cursor->distance + LONG_SCAN;
  return take_balanced(cursor, ";,") == ';';
}

// After a `{`.
static bool scan_body_start(Scanner *scanner, Cursor *cursor, const bool *valid) {
  mark_end(cursor);
  uint32_t indent = take_indentation(cursor, MID_LINE);
  if (valid[IN_BLOCK_OR_STRUCT] && !starts_block(scanner, cursor)) return false;
  if (peek(cursor) == '/') indent = take_to_code(cursor, indent);
  return push_body(scanner, cursor, indent, valid[BODY_START] ? BODY_START : LAMBDA_BODY_START);
}

// Whether a line that starts with `first` stands left of the innermost body.
static inline bool leaves_body(const Scanner *scanner, uint32_t indent, int32_t first) {
  if (scanner->open_bodies == 0 || !tracks_innermost(scanner)) return false;
  if (first == '}') return indent < header_indent(scanner);
  return indent < content_indent(scanner) || indent <= header_indent(scanner);
}

static inline bool may_lack_closing_brace(const Scanner *scanner, uint32_t indent, int32_t first) {
  return leaves_body(scanner, indent, first) && !(scanner->findings & LACKS_NO_BRACE);
}

// A file that has used up its long look-aheads gets only short ones.
static void limit_look_ahead(Scanner *scanner, Cursor *cursor) {
  if (scanner->strings.failed_scans < MAX_FAILED_SCANS) return;
  scanner->strings.trusts_indentation = true;
  cursor->limit = cursor->distance + LONG_SCAN;
}

// At a line that leaves the innermost body, as the second `fn` does here:
//
//   class C {
//     fn A() {
//     fn B() {}
//   }
//
// The body lacks its `}` if too few are left in the file, and the next one is not under its header.
static bool lacks_closing_brace(Scanner *scanner, Cursor *cursor, uint32_t indent) {
  limit_look_ahead(scanner, cursor);
  indent = take_to_code(cursor, indent);
  // A comment in column 0 may stand in the middle of a body.
  bool is_outside = peek(cursor) == END_OF_INPUT || leaves_body(scanner, indent, peek(cursor));
  uint32_t closer = take(cursor, '}') ? indent : take_closing_brace(cursor, false).indent;
  if (closer != NOT_FOUND && take_closing_braces(cursor, scanner->open_bodies - 1, false)) {
    scanner->findings |= LACKS_NO_BRACE;
    return false;
  }
  note_failed_scan(&scanner->strings, cursor->distance);
  return is_outside && closer != header_indent(scanner);
}

// Whether the next `}` is indented by `indent`, left of the code before it, and `others` more follow
// it in this declaration.
static bool has_closing_braces(Scanner *scanner, Cursor *cursor, uint32_t indent, uint32_t others) {
  limit_look_ahead(scanner, cursor);
  Closer closer = take_closing_brace(cursor, true);
  bool is_in_place = closer.indent == indent && closer.least_indent > indent;
  if (!is_in_place && cursor->distance <= LONG_SCAN) return false;
  if (closer.indent != NOT_FOUND && take_closing_braces(cursor, others, true)) {
    note_failed_scan(&scanner->strings, cursor->distance);
    return is_in_place;
  }
  if (cursor->distance > LONG_SCAN) scanner->findings |= HAS_NO_EXTRA_BRACE;
  return false;
}

static inline bool may_have_extra_brace(const Scanner *scanner) {
  return tracks_innermost(scanner) && !(open_body(scanner, 0).flags & IN_LAMBDA) &&
         !(scanner->findings & HAS_NO_EXTRA_BRACE);
}

static inline bool may_lack_opening_brace(const Scanner *scanner, uint32_t indent) {
  return indent > content_indent(scanner) && may_have_extra_brace(scanner);
}

// At a line right of its body, such as `Go();` under `if (a)`. The line before lacks its `{` if a
// `}` stands under it, and each open body still has its own.
static bool lacks_opening_brace(Scanner *scanner, Cursor *cursor) {
  return has_closing_braces(scanner, cursor, content_indent(scanner), scanner->open_bodies);
}

// At a `}` between items. One that is not under the body's header, as in `if (a) Go(); }`, closes
// nothing if the next one is, and each open body still has its own.
static bool scan_body_close(Scanner *scanner, Cursor *cursor, const bool *valid, uint32_t indent) {
  step(cursor);
  mark_end(cursor);
  bool is_out_of_place = indent == MID_LINE ? !(open_body(scanner, 0).flags & STARTS_ON_ITS_LINE)
                                            : indent > header_indent(scanner);
  if (is_out_of_place && scanner->open_bodies > 0 && may_have_extra_brace(scanner) &&
      has_closing_braces(scanner, cursor, header_indent(scanner), scanner->open_bodies - 1)) {
    return emit(cursor, STRAY_CLOSE);
  }
  return valid[BODY_CLOSE] && pop_body(scanner, cursor, BODY_CLOSE);
}

// At a `)` or `,` between the items of a lambda's body. That lacks its `}` if it starts on this line
// and the rest of the line has none, as in `Visit(fn { Go(); );`.
static bool lambda_lacks_closing_brace(const Scanner *scanner, Cursor *cursor) {
  if (open_body(scanner, 0).flags != (IN_LAMBDA | STARTS_ON_ITS_LINE)) return false;
  mark_end(cursor);
  step(cursor);
  cursor->limit = LONG_SCAN;
  return take_balanced(cursor, "\n") != '}';
}

static bool cut_body(Scanner *scanner, Cursor *cursor) {
  scanner->strings.resumes_left = RESUMES_AFTER_CUT;
  return pop_body(scanner, cursor, BODY_CUT);
}

#endif
