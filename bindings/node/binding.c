// The Node-API addon. It keeps no state, so worker threads can load it too.

#include <node_api.h>

typedef struct TSLanguage TSLanguage;

const TSLanguage *tree_sitter_carbon(void);
const TSLanguage *tree_sitter_swift_strings(void);

// The `tree-sitter` package accepts a language only if it carries this tag.
static const napi_type_tag LANGUAGE_TAG = {0x8AF2E5212AD58ABF, 0xD5006CAD83ABBA16};

static bool export_language(napi_env env, napi_value exports, const char *name,
                            const TSLanguage *language) {
  napi_value value;
  return napi_create_external(env, (void *)language, NULL, NULL, &value) == napi_ok &&
         napi_type_tag_object(env, value, &LANGUAGE_TAG) == napi_ok &&
         napi_set_named_property(env, exports, name, value) == napi_ok;
}

NAPI_MODULE_INIT() {
  if (!export_language(env, exports, "language", tree_sitter_carbon()) ||
      !export_language(env, exports, "swift", tree_sitter_swift_strings())) {
    napi_throw_error(env, NULL, "tree-sitter-carbon could not export its languages");
    return NULL;
  }
  return exports;
}
