import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createSecureContext, getCACertificates, type SecureContext } from "node:tls";
import { decodeText } from "../release/files.ts";
import { messageOf, StartupError } from "../startup-error.ts";

/**
 * The folder that TANDEM_TLS_DIR names, which is laid out like a mounted Secret: tls.crt and
 * tls.key to present, and ca.crt to trust beside the usual authorities.
 */
export class TlsFolder {
  readonly #dir: string;
  #content = "";
  #context!: SecureContext;

  constructor(dir: string) {
    this.#dir = dir;
    try {
      this.#load();
    } catch (error) {
      throw new StartupError(`TANDEM_TLS_DIR=${dir}: ${messageOf(error)}`);
    }
  }

  /** The same object until the files change. */
  context(): SecureContext {
    try {
      this.#load();
    } catch {
      // They are half written, and the ones before them stay in use.
    }
    return this.#context;
  }

  #load(): void {
    const [cert, key, authority] = ["tls.crt", "tls.key", "ca.crt"]
      .map((name) => join(this.#dir, name))
      .map((file) => (existsSync(file) ? decodeText(readFileSync(file)) : undefined));
    const content = JSON.stringify([cert, key, authority]);
    if (content === this.#content) return;
    if (!cert !== !key || !(cert || authority))
      throw new Error("it needs both tls.crt and tls.key, or ca.crt");
    if (authority?.includes("-----BEGIN CERTIFICATE") === false)
      throw new Error("ca.crt is not a PEM certificate");
    const ca = authority && [...getCACertificates("default"), authority];
    this.#context = createSecureContext({ cert, key, ca });
    this.#content = content;
  }
}
