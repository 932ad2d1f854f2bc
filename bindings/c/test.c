// Prints the type and the text of the value in a declaration.

#include <stdio.h>
#include <string.h>
#include <tree_sitter/api.h>
#include <tree_sitter/tree-sitter-carbon.h>

int main(void) {
  const char *source = "let s: str = #'''\n  '''\n  '''#;";
  TSParser *parser = ts_parser_new();
  if (!ts_parser_set_language(parser, tree_sitter_carbon())) return 1;
  TSTree *tree = ts_parser_parse_string(parser, NULL, source, (uint32_t)strlen(source));
  TSNode root = ts_tree_root_node(tree);
  TSNode value = ts_node_child_by_field_name(ts_node_child(root, 0), "value", 5);
  uint32_t start = ts_node_start_byte(value);
  printf("%s %.*s", ts_node_type(value), (int)(ts_node_end_byte(value) - start), source + start);
  bool has_error = ts_node_has_error(root);
  ts_tree_delete(tree);
  ts_parser_delete(parser);
  return has_error;
}
