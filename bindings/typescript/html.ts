import { CAPTURES, type Capture } from './generated/highlight-rules.js';
import { paint, type Highlight } from './highlight.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function escapeHtml(text: string): string {
  // Most pieces are a few plain characters, for which a replacement is slow to start.
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 34 || code === 38 || code === 39 || code === 60 || code === 62) {
      return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
    }
  }
  return text;
}

/** `string.escape` gives `string string-escape`, so that a style for `string` covers it too. */
export function classesOf(capture: Capture): string {
  const parts = capture.split('.');
  return parts.map((_, index) => parts.slice(0, index + 1).join('-')).join(' ');
}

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
