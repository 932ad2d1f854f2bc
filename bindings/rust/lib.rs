//! The Carbon grammar for the `tree-sitter` crate.
//!
//! ```
//! let mut parser = tree_sitter::Parser::new();
//! parser.set_language(&tree_sitter_carbon::LANGUAGE.into()).unwrap();
//! let tree = parser.parse("fn Run() {}", None).unwrap();
//! assert!(!tree.root_node().has_error());
//! ```

use tree_sitter_language::LanguageFn;

extern "C" {
    fn tree_sitter_carbon() -> *const ();
}

/// The language, for `Parser::set_language`.
// SAFETY: the function is the one that tree-sitter generated.
pub const LANGUAGE: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_carbon) };

/// The node types and their fields, as JSON.
pub const NODE_TYPES: &str = include_str!("../../src/node-types.json");

/// The query for syntax highlighting.
pub const HIGHLIGHTS_QUERY: &str = include_str!("../../queries/highlights.scm");

/// The query for other languages inside strings.
pub const INJECTIONS_QUERY: &str = include_str!("../../queries/injections.scm");

/// The query for scopes, definitions and references.
pub const LOCALS_QUERY: &str = include_str!("../../queries/locals.scm");

/// The query for code navigation.
pub const TAGS_QUERY: &str = include_str!("../../queries/tags.scm");

#[cfg(test)]
mod tests {
    #[test]
    fn parses_a_raw_block_string() {
        let source = "let s: str = #'''\n  '''\n  '''#;";
        let mut parser = tree_sitter::Parser::new();
        parser.set_language(&super::LANGUAGE.into()).unwrap();
        let tree = parser.parse(source, None).unwrap();
        let declaration = tree.root_node().child(0).unwrap();
        let value = declaration.child_by_field_name("value").unwrap();
        assert!(!tree.root_node().has_error());
        assert_eq!(value.kind(), "block_string_literal");
        assert_eq!(&source[value.byte_range()], "#'''\n  '''\n  '''#");
    }
}
