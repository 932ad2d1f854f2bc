interface NodeKind {
  type: string;
  named: boolean;
}

interface ChildInfo {
  multiple: boolean;
  required: boolean;
  types: NodeKind[];
}

/**
 * One object, as in node-types.json. The types of the `tree-sitter` package call it an array, and
 * `setLanguage` would refuse this language without the `never[]`.
 */
type Children = ChildInfo & never[];

/** A leaf has none of these properties, so test with `in`. */
type NodeInfo =
  | (NodeKind & { subtypes: NodeKind[] })
  | (NodeKind & { fields: Record<string, ChildInfo>; children: Children });

/** The Carbon language, for `parser.setLanguage` of the `tree-sitter` package. */
declare const Carbon: {
  name: 'carbon';
  language: unknown;
  /** The contents of node-types.json. */
  nodeTypeInfo: NodeInfo[];
};

export = Carbon;
