// The protocol's life cycle, and the guards that every message passes.

import { ErrorCodes, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { CancellationToken, Connection } from 'vscode-languageserver';
import { LimitError, type OpenFile } from './open-file.js';
import { uriOf } from './params.js';
import type { Workspace } from './workspace.js';

export class Session {
  #phase: 'new' | 'starting' | Workspace | 'shut down' = 'new';

  constructor(readonly connection: Connection) {
    connection.onRequest((method: string) => {
      this.#requireRunning();
      throw new ResponseError(ErrorCodes.MethodNotFound, `This server has no method ${method}`);
    });
    this.onRequest('shutdown', (workspace) => {
      workspace.closeAll();
      this.#phase = 'shut down';
      return null;
    });
  }

  /** What the protocol asks of a process that ends now. */
  get exitCode(): number {
    return this.#phase === 'shut down' ? 0 : 1;
  }

  async start(open: () => Promise<Workspace>): Promise<Workspace> {
    if (this.#phase !== 'new') {
      throw new ResponseError(ErrorCodes.InvalidRequest, '`initialize` may be sent only once');
    }
    this.#phase = 'starting';
    try {
      return (this.#phase = await open());
    } catch (error) {
      this.#phase = 'new';
      throw error;
    }
  }

  #requireRunning(): Workspace {
    if (typeof this.#phase === 'object') return this.#phase;
    throw this.#phase === 'shut down'
      ? new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down')
      : new ResponseError(ErrorCodes.ServerNotInitialized, 'Send `initialize` first');
  }

  /** `answer` runs at once, so it sees the text as it was when the client asked. */
  onRequest(method: string, answer: (workspace: Workspace, params: unknown) => unknown): void {
    // The token comes last, and alone if the request has no parameters.
    this.connection.onRequest(method, (...args: unknown[]) => {
      const workspace = this.#requireRunning();
      if ((args.pop() as CancellationToken).isCancellationRequested) {
        throw new ResponseError(LSPErrorCodes.RequestCancelled, `${method} was cancelled`);
      }
      try {
        return answer(workspace, args[0]);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
      }
    });
  }

  /** For a request whose `textDocument` names an open file. */
  onFileRequest(
    method: string,
    answer: (file: OpenFile, params: unknown, workspace: Workspace) => unknown,
  ): void {
    this.onRequest(method, (workspace, params) =>
      answer(workspace.file(uriOf(params)), params, workspace),
    );
  }

  /** A notification cannot be answered, so what is wrong with one goes to the client's log. */
  onNotification(method: string, take: (workspace: Workspace, params: unknown) => void): void {
    this.connection.onNotification(method, (params: unknown) => {
      if (typeof this.#phase !== 'object') return;
      try {
        take(this.#phase, params);
      } catch (error) {
        this.connection.console.error(`${method} was ignored: ${(error as Error).message}`);
      }
    });
  }
}
