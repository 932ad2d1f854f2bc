// Usage: driver carbon|swift|go FILE. Parses the file once, so that callgrind can count `parse`.
// Prints the peak of bytes that the runtime had allocated, and 1 if the tree has an error.

#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tree_sitter/api.h>

const TSLanguage *tree_sitter_carbon(void);
const TSLanguage *tree_sitter_swift_strings(void);
const TSLanguage *tree_sitter_go(void);

typedef union {
  size_t size;
  max_align_t alignment;
} Header;

static size_t live_bytes, peak_bytes;

static void *counted_realloc(void *block, size_t size) {
  Header *header = block ? (Header *)block - 1 : NULL;
  if (header) live_bytes -= header->size;
  header = header ? realloc(header, sizeof(Header) + size) : malloc(sizeof(Header) + size);
  if (!header) abort();
  header->size = size;
  live_bytes += size;
  if (live_bytes > peak_bytes) peak_bytes = live_bytes;
  return header + 1;
}

static void *counted_malloc(size_t size) { return counted_realloc(NULL, size); }

static void *counted_calloc(size_t count, size_t size) {
  return memset(counted_malloc(count * size), 0, count * size);
}

static void counted_free(void *block) {
  if (!block) return;
  Header *header = (Header *)block - 1;
  live_bytes -= header->size;
  free(header);
}

static char *read_file(const char *path, uint32_t *length) {
  FILE *file = fopen(path, "rb");
  if (!file) return NULL;
  fseek(file, 0, SEEK_END);
  *length = (uint32_t)ftell(file);
  rewind(file);
  char *text = malloc(*length + 1);
  if (text) *length = (uint32_t)fread(text, 1, *length, file);
  fclose(file);
  return text;
}

static const TSLanguage *language_named(const char *name) {
  if (strcmp(name, "swift") == 0) return tree_sitter_swift_strings();
  return strcmp(name, "go") == 0 ? tree_sitter_go() : tree_sitter_carbon();
}

__attribute__((noinline)) TSTree *parse(TSParser *parser, const char *text, uint32_t length) {
  return ts_parser_parse_string(parser, NULL, text, length);
}

int main(int argc, char **argv) {
  uint32_t length;
  char *text = argc == 3 ? read_file(argv[2], &length) : NULL;
  if (!text) {
    fputs("Usage: driver carbon|swift|go FILE, with a file that can be read\n", stderr);
    return 2;
  }
  ts_set_allocator(counted_malloc, counted_calloc, counted_realloc, counted_free);
  TSParser *parser = ts_parser_new();
  ts_parser_set_language(parser, language_named(argv[1]));
  TSTree *tree = parse(parser, text, length);
  printf("%zu %d\n", peak_bytes, ts_node_has_error(ts_tree_root_node(tree)));
  return 0;
}
