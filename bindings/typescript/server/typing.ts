// Requests beyond the protocol, for the VS Code extension.

import type { Session } from './session.js';

export function serveTyping(session: Session): void {
  session.onFileRequest('carbon/margins', ({ document, positions }) =>
    document
      .highlight()
      .filter(({ capture }) => capture === 'string.indentation')
      .map((margin) => positions.rangeOf(margin)),
  );
}
