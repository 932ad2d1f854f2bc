{
  "targets": [
    {
      "target_name": "tree_sitter_carbon_binding",
      "include_dirs": ["src"],
      "sources": ["bindings/node/binding.c", "src/parser.c", "src/scanner.c", "swift/src/parser.c", "swift/src/scanner.c"],
      "defines": ["NAPI_VERSION=8"],
      "cflags_c": ["-std=c11", "-fvisibility=hidden"],
      "msvs_settings": { "VCCLCompilerTool": { "AdditionalOptions": ["/std:c11", "/utf-8"] } }
    }
  ]
}
