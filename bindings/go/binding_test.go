package tree_sitter_carbon_test

import (
	"testing"

	tree_sitter "github.com/tree-sitter/go-tree-sitter"
	tree_sitter_carbon "tree-sitter-carbon/bindings/go"
)

func TestParsesARawBlockString(t *testing.T) {
	const literal = "#'''\n  '''\n  '''#"
	source := []byte("let s: str = " + literal + ";")
	parser := tree_sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(tree_sitter.NewLanguage(tree_sitter_carbon.Language())); err != nil {
		t.Fatal(err)
	}
	tree := parser.Parse(source, nil)
	defer tree.Close()
	root := tree.RootNode()
	value := root.Child(0).ChildByFieldName("value")
	if root.HasError() || value.Kind() != "block_string_literal" || value.Utf8Text(source) != literal {
		t.Errorf("unexpected tree: %s", root.ToSexp())
	}
}
