// The open files: their text, their settings, and when their diagnostics are sent.

import { LSPErrorCodes, MessageType, ResponseError } from 'vscode-languageserver';
import {
  ShowMessageNotification,
  type Connection,
  type ShowMessageParams,
} from 'vscode-languageserver';
import type { Carbon } from '../api.js';
import { hasBareReturnLineEnds } from '../text/lines.js';
import type { Client } from './client.js';
import { SERVER_NAME, toProtocol } from './diagnostics.js';
import { OpenFile, type Change } from './open-file.js';
import { DEFAULT_SETTINGS, readSettings, SECTION, type Settings } from './settings.js';

/** In milliseconds. Long enough for the keys that are already on their way to put a check off. */
const PAUSE_AFTER_KEY = 4;
/** So that hidden warnings do not flash up, while a client that never answers still gets them. */
const WAIT_FOR_SETTINGS = 1000;

const ignore = (): void => undefined;

export class Workspace {
  readonly #files = new Map<string, OpenFile>();
  readonly #checks = new Map<OpenFile, ReturnType<typeof setTimeout>>();
  /** Each file reads the same settings, and a mistake in them is worth one message. */
  readonly #complaints = new Set<string>();
  readonly #initialSettings: Settings;
  #settings: Settings;

  constructor(
    readonly connection: Connection,
    readonly carbon: Carbon,
    readonly client: Client,
    initializationOptions: unknown,
  ) {
    this.#settings = this.#initialSettings = this.#read(initializationOptions, DEFAULT_SETTINGS);
  }

  file(uri: string): OpenFile {
    const file = this.#files.get(uri);
    if (file) return file;
    throw new ResponseError(LSPErrorCodes.RequestFailed, `${uri} is not open`);
  }

  open(uri: string, version: number, text: string): void {
    const earlier = this.#files.get(uri);
    if (earlier) this.#drop(earlier);
    const setup = { carbon: this.carbon, encoding: this.client.encoding, settings: this.#settings };
    const file = new OpenFile(uri, version, text, setup);
    this.#files.set(uri, file);
    if (hasBareReturnLineEnds(text)) {
      this.#warn(`${uri} has bare CR line ends, which Carbon does not take; use LF or CRLF`);
    }
    this.#configure(file);
  }

  change(uri: string, version: number, changes: readonly Change[]): void {
    const file = this.file(uri);
    if (version <= file.version) {
      throw new Error(`Version ${version} of ${uri} is stale: the server has ${file.version}`);
    }
    file.change(version, changes);
    this.#checkSoon(file, PAUSE_AFTER_KEY);
  }

  close(uri: string): void {
    this.#drop(this.file(uri));
    this.connection.sendDiagnostics({ uri, diagnostics: [] }).catch(ignore);
  }

  closeAll(): void {
    for (const file of this.#files.values()) this.#drop(file);
  }

  changeSettings(given: unknown): void {
    this.#complaints.clear();
    this.#settings = this.#read(given, this.#initialSettings);
    for (const file of this.#files.values()) this.#configure(file);
  }

  #drop(file: OpenFile): void {
    clearTimeout(this.#checks.get(file));
    this.#checks.delete(file);
    this.#files.delete(file.uri);
    file.free();
  }

  #warn(message: string): void {
    const params: ShowMessageParams = {
      type: MessageType.Warning,
      message: `${SERVER_NAME}: ${message}`,
    };
    this.connection.sendNotification(ShowMessageNotification.type, params).catch(ignore);
  }

  #read(given: unknown, base: Settings): Settings {
    return readSettings(given, base, (message) => {
      if (!this.#complaints.has(message)) this.#warn(message);
      this.#complaints.add(message);
    });
  }

  #configure(file: OpenFile): void {
    const { uri } = file;
    const take = (given: unknown): void => {
      const current = this.#files.get(uri);
      if (!current) return;
      current.settings = this.#read(given, this.#settings);
      this.#checkSoon(current, PAUSE_AFTER_KEY);
    };
    if (!this.client.givesSettings) return take(undefined);
    this.#checkSoon(file, WAIT_FOR_SETTINGS);
    this.connection.workspace
      .getConfiguration({ scopeUri: uri, section: SECTION })
      .then(take, () => take(undefined));
  }

  #checkSoon(file: OpenFile, delay: number): void {
    clearTimeout(this.#checks.get(file));
    const check = (): void => {
      this.#checks.delete(file);
      this.#publish(file).catch((error: unknown) => {
        this.connection.console.error(`${file.uri} could not be checked: ${String(error)}`);
      });
    };
    this.#checks.set(file, setTimeout(check, delay));
  }

  async #publish(file: OpenFile): Promise<void> {
    const { uri, version, positions } = file;
    const diagnostics = file.diagnostics.map((found) => toProtocol(found, positions));
    await this.connection.sendDiagnostics({ uri, version, diagnostics }).catch(ignore);
  }
}
