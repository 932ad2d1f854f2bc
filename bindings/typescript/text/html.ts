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
