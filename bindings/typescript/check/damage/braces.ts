// Reports the braces of bodies that the parser found, by their indentation, to be missing or extra.

import { isString } from '../../strings/delimiters.js';
import { insert, replace, unsafeFix } from '../../text/fix.js';
import type { Edit } from '../../text/edits.js';
import { span } from '../../text/range.js';
import { lineBreakNear, skipBlanks, type Lines } from '../../text/lines.js';
import { walk, type Node } from '../../tree/nodes.js';
import type { Tree } from '../../tree/tree.js';
import { damagedSections, isBody, tokensOf } from './sections.js';
import { diagnostic } from '../../text/diagnostic.js';
import type { Repair } from './repair.js';
import { removeToken } from './token-fixes.js';

/** On a line of its own after `lastLine`, or else before the `else` that follows. */
function closeAfterLine(body: Node, lastLine: number, lines: Lines): Edit {
  const { text } = lines;
  const next = skipBlanks(text, lines.startOf(lastLine + 1));
  const header = lines.startOf(lines.lineAt((body.parent ?? body).start));
  const brace = `${text.slice(header, skipBlanks(text, header))}}`;
  if (body.nextSibling?.type === 'else' && body.nextSibling.start === next) {
    return replace({ start: lines.startOf(lastLine + 1), end: next }, `${brace} `);
  }
  const end = lines.endOf(lastLine);
  return insert(end, lineBreakNear(text, end) + brace);
}

function missingCloser(body: Node, last: Node, lines: Lines): Repair {
  const [openLine, lastLine] = [lines.lineAt(body.start), lines.lineAt(last.end - 1)];
  const first = body.children.find(({ isNamed, type }) => isNamed && type !== 'comment');
  const needsOwnLine = !first || lines.lineAt(first.start) > openLine;
  const indent = lines.indentOf(lines.lineAt((body.parent ?? body).start));
  const offset = needsOwnLine
    ? lines.startOf(lastLine + 1) + Math.min(indent, lines.indentOf(lastLine + 1))
    : last.end;
  const place = needsOwnLine
    ? `by the indentation, it belongs after line ${lastLine}`
    : 'it belongs here';
  const message = `Missing \`}\` for the \`{\` on line ${openLine}: ${place}`;
  const endsLine = skipBlanks(lines.text, body.end) >= lines.endOf(lines.lineAt(body.end));
  const edit =
    needsOwnLine && endsLine
      ? closeAfterLine(body, lines.lineAt(body.end - 1), lines)
      : insert(last.end, first ? ' }' : '}');
  // Where an unclosed string ends must be settled first.
  const fix = last.hasError ? undefined : unsafeFix('Add `}`', edit);
  // An unclosed string would take in a brace on its own line.
  const start = isString(last) && last.hasError ? offset : last.end;
  return {
    ...span(start),
    text: '}',
    diagnostic: diagnostic('missing-bracket', span(offset), message, fix),
  };
}

function missingOpener(body: Node, last: Node, lines: Lines): Repair {
  const message = `Missing \`{\` for the \`}\` on line ${lines.lineAt(body.end - 1)}`;
  const range = span(last.end);
  // After a broken header, such as `if (a ==`, the `{` alone would cure nothing.
  const fix = body.children[0].isMissing ? unsafeFix('Add `{`', insert(last.end, ' {')) : undefined;
  return { ...range, text: '{', diagnostic: diagnostic('missing-bracket', range, message, fix) };
}

function extraCloser(brace: Node): Repair {
  const unmatched = diagnostic(
    'unmatched-bracket',
    brace,
    'This `}` closes nothing',
    unsafeFix('Remove `}`', removeToken(brace)),
  );
  return { start: brace.start, end: brace.end, text: ' ', diagnostic: unmatched };
}

/** A brace that is the text of an unclosed string is not missing. */
function hidesBrace(token: Node): boolean {
  return (
    token.type === 'string_literal' && token.fields.close.isMissing && /[{}]\s*$/.test(token.text)
  );
}

function repairSection(section: Node[], lines: Lines): Repair[] {
  const tokens = tokensOf(section);
  if (tokens.some(hidesBrace)) return [];
  // Another fault can make the parser skip a brace, and then miss it. Only the count tells.
  const count = (brace: string): number => tokens.filter(({ type }) => type === brace).length;
  let surplus = count('{') - count('}');
  const repairs: Repair[] = [];
  let last = section[0];
  const visit = (node: Node): boolean => {
    const { parent, children } = node;
    if (surplus > 0 && node.isMissing && node.type === '}' && parent && isBody(parent)) {
      repairs.push(missingCloser(parent, last, lines));
      surplus--;
    } else if (surplus < 0 && isBody(node) && node.source[node.start] !== '{') {
      repairs.push(missingOpener(node, last, lines));
      surplus++;
    } else if (surplus < 0 && node.type === 'ERROR' && node.text === '}') {
      repairs.push(extraCloser(node));
      surplus++;
    }
    if (children.length > 0 && !isString(node)) return true;
    if (node.start < node.end && node.type !== 'comment') last = node;
    return false;
  };
  for (const node of section) walk(node, visit);
  return repairs;
}

export function findUnpairedBraces(tree: Tree): Repair[] {
  return [...damagedSections(tree)].flatMap((section) => repairSection(section, tree.lines));
}
