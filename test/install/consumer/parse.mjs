import { load } from 'tree-sitter-carbon/syntax';

/** What came of a parse, or the error, so that a test need not wait to learn of one. */
export const parse = () =>
  load()
    .then((carbon) => `${carbon.runtime} ${carbon.parse('fn F();').root.children[0].type}`)
    .catch(String);
