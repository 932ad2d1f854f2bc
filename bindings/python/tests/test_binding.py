from unittest import TestCase

from tree_sitter import Language, Parser, Query

import tree_sitter_carbon

CARBON = Language(tree_sitter_carbon.language())


class BindingTest(TestCase):
    def test_parses_a_raw_block_string(self):
        literal = b"#'''\n  '''\n  '''#"
        root = Parser(CARBON).parse(b"let s: str = " + literal + b";").root_node
        value = root.children[0].child_by_field_name("value")
        self.assertFalse(root.has_error)
        self.assertEqual((value.type, value.text), ("block_string_literal", literal))

    def test_has_the_queries(self):
        query = Query(CARBON, tree_sitter_carbon.HIGHLIGHTS_QUERY)
        self.assertGreater(query.pattern_count, 0)
