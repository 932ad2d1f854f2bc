interface NodeKind {
  type: string;
  named: boolean;
}

interface ChildInfo {
  multiple: boolean;
  required: boolean;
  types: NodeKind[];
}

type NodeInfo =
  | (NodeKind & { subtypes: NodeKind[] })
  | (NodeKind & { fields: Record<string, ChildInfo>; children: ChildInfo[] });

/** The Carbon language, for `parser.setLanguage` of the `tree-sitter` package. */
declare const Carbon: {
  name: 'carbon';
  language: unknown;
  /** The contents of node-types.json. */
  nodeTypeInfo: NodeInfo[];
};

export = Carbon;
