#ifndef TREE_SITTER_CARBON_H_
#define TREE_SITTER_CARBON_H_

typedef struct TSLanguage TSLanguage;

#ifdef __cplusplus
extern "C" {
#endif

// The Carbon language, for `ts_parser_set_language`.
const TSLanguage *tree_sitter_carbon(void);

#ifdef __cplusplus
}
#endif

#endif
