// The entry point on the desktop. The server runs in a process of VS Code's own Node.

import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { activateWith } from './extension.js';
import { FILES } from './names.js';

export { deactivate } from './extension.js';

export function activate(context: ExtensionContext): Promise<void> {
  const server = {
    module: context.asAbsolutePath(FILES.desktopServer),
    transport: TransportKind.stdio,
  };
  return activateWith(
    context,
    (id, name, options) => new LanguageClient(id, name, server, options),
  );
}
