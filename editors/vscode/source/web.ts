// The entry point on the web. The server runs in a worker.

import { Uri, type ExtensionContext } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import type { LoadOptions } from '../../../bindings/typescript/browser.js';
import { activateWith } from './extension.js';
import { FILES } from './names.js';

export { deactivate } from './extension.js';

export function activate(context: ExtensionContext): Promise<void> {
  const urlOf = (file: string): string => Uri.joinPath(context.extensionUri, file).toString(true);

  const worker = new Worker(urlOf(FILES.webServer));
  context.subscriptions.push({ dispose: () => worker.terminate() });
  // VS Code starts a worker from a blob, so it cannot find its files by its own address.
  const files: LoadOptions = { wasm: urlOf(FILES.wasm), runtimeWasm: urlOf(FILES.runtimeWasm) };
  worker.postMessage(files);

  return activateWith(
    context,
    (id, name, options) => new LanguageClient(id, name, worker, options),
  );
}
