// The libFuzzer target. It parses the input, and reparses it after cutting a piece out.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tree_sitter/api.h>

// run.ts defines it as the function of one grammar.
const TSLanguage *LANGUAGE(void);

static TSPoint point_at(const char *text, uint32_t offset) {
  TSPoint point = {0, 0};
  for (uint32_t i = 0; i < offset; i++) {
    point = text[i] == '\n' ? (TSPoint){point.row + 1, 0} : (TSPoint){point.row, point.column + 1};
  }
  return point;
}

static void require(bool holds, const char *property) {
  if (holds) return;
  fprintf(stderr, "Broken: %s\n", property);
  abort();
}

static bool are_equal(TSNode first, TSNode second) {
  if (ts_node_symbol(first) != ts_node_symbol(second) ||
      ts_node_start_byte(first) != ts_node_start_byte(second) ||
      ts_node_end_byte(first) != ts_node_end_byte(second) ||
      ts_node_child_count(first) != ts_node_child_count(second)) {
    return false;
  }
  TSTreeCursor a = ts_tree_cursor_new(first), b = ts_tree_cursor_new(second);
  bool is_equal = true;
  bool has_child = ts_tree_cursor_goto_first_child(&a) && ts_tree_cursor_goto_first_child(&b);
  while (is_equal && has_child) {
    is_equal = ts_tree_cursor_current_field_id(&a) == ts_tree_cursor_current_field_id(&b) &&
               are_equal(ts_tree_cursor_current_node(&a), ts_tree_cursor_current_node(&b));
    has_child = ts_tree_cursor_goto_next_sibling(&a) && ts_tree_cursor_goto_next_sibling(&b);
  }
  ts_tree_cursor_delete(&a);
  ts_tree_cursor_delete(&b);
  return is_equal;
}

static void compare(const TSTree *reparsed, const TSTree *fresh) {
  TSNode first = ts_tree_root_node(reparsed), second = ts_tree_root_node(fresh);
  require(ts_node_has_error(first) == ts_node_has_error(second), "both or neither have an error");
  if (ts_node_has_error(second)) return;
  require(are_equal(first, second), "a clean reparse equals a fresh parse");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  // The first three bytes choose the piece.
  if (size < 3) return 0;
  const char *text = (const char *)data + 3;
  uint32_t length = (uint32_t)size - 3;
  uint32_t start = (uint32_t)(data[0] << 8 | data[1]) % (length + 1);
  uint32_t end = start + data[2] % 8 < length ? start + data[2] % 8 : length;
  // An editor changes whole characters.
  while (start > 0 && start < length && (text[start] & 0xC0) == 0x80) start--;
  while (end < length && (text[end] & 0xC0) == 0x80) end++;

  uint32_t edited_length = length - (end - start);
  char *edited = malloc(edited_length + 1);
  memcpy(edited, text, start);
  memcpy(edited + start, text + end, length - end);

  TSParser *parser = ts_parser_new();
  ts_parser_set_language(parser, LANGUAGE());
  TSTree *tree = ts_parser_parse_string(parser, NULL, text, length);
  require(ts_node_end_byte(ts_tree_root_node(tree)) == length, "the tree covers the text");

  TSPoint from = point_at(text, start);
  ts_tree_edit(tree, &(TSInputEdit){start, end, start, from, point_at(text, end), from});
  TSTree *reparsed = ts_parser_parse_string(parser, tree, edited, edited_length);
  TSTree *fresh = ts_parser_parse_string(parser, NULL, edited, edited_length);
  compare(reparsed, fresh);

  ts_tree_delete(fresh);
  ts_tree_delete(reparsed);
  ts_tree_delete(tree);
  ts_parser_delete(parser);
  free(edited);
  return 0;
}
