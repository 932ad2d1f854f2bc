import { paint } from './paint.js';
import { CAPTURES, type Capture } from '../generated/highlight-rules.js';
import type { Highlight } from './highlight.js';
import { escapeHtml } from '../text/html.js';

/** `string.escape` gives `string string-escape`, so that a style for `string` covers it too. */
export function classesOf(capture: Capture): string {
  const parts = capture.split('.');
  return parts.map((_, index) => parts.slice(0, index + 1).join('-')).join(' ');
}

/** As `toHtml`, in pieces, for a text too large to hold twice. */
export function htmlPieces(text: string, highlights: readonly Highlight[]): Iterable<string> {
  const tags = new Map(
    CAPTURES.map((capture) => [capture, `<span class="${classesOf(capture)}">`]),
  );
  return paint(text, highlights, {
    open: (capture) => tags.get(capture) ?? '<span>',
    close: () => '</span>',
    text: escapeHtml,
  });
}

/** The escaped text with a `span` for each highlight, to go inside a `pre`. */
export function toHtml(text: string, highlights: readonly Highlight[]): string {
  return [...htmlPieces(text, highlights)].join('');
}
