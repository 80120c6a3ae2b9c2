import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { ManifestFiles } from "../../manifests/manifest-files.ts";
import { isJsonObject, type JsonObject } from "../../operations/json.ts";
import type { Host } from "../../server/host.ts";

const MAX_CHARACTERS = 8_000_000;
const CHARACTERS_PER_ENTRY = 200;

/** The text that an engine will run for a request, and how the front knows it. */
export interface Resolved {
  text: string;
  source: "request" | "apq" | "manifest";
}

/** Knows the texts of the ids in manifests, and of the APQ hashes that clients have registered. */
export class PersistedIds {
  readonly #manifests: ManifestFiles;
  readonly #registered = new LRUCache<string, string>({
    maxSize: MAX_CHARACTERS,
    sizeCalculation: (text) => CHARACTERS_PER_ENTRY + text.length,
  });

  constructor(host: Host) {
    this.#manifests = new ManifestFiles([host.environment.manifestDir], host.log);
    host.beforeReady(() => this.#manifests.watch());
    host.onShutdown(() => this.#manifests.stop());
  }

  /** Undefined if the request has no operation, an unknown id, or an id and a text that disagree. */
  resolve(params: JsonObject, clientName: string | undefined): Resolved | undefined {
    const id = idIn(params);
    const sent = typeof params.query === "string" && params.query !== "" ? params.query : undefined;
    if (id === undefined) return sent === undefined ? undefined : { text: sent, source: "request" };
    const listed = this.#manifests.list.body(id, clientName);
    if (sent !== undefined) {
      const isHash = hash("sha256", sent) === id.toLowerCase();
      if (isHash) this.#registered.set(id.toLowerCase(), sent);
      // Relay sends an id of its own beside the text, which no engine looks up.
      const isCertain = listed === undefined ? isHash || !hashIn(params) : listed === sent;
      return isCertain ? { text: sent, source: "request" } : undefined;
    }
    if (listed !== undefined) return { text: listed, source: "manifest" };
    const registered = hashIn(params) ? this.#registered.get(id.toLowerCase()) : undefined;
    return registered ? { text: registered, source: "apq" } : undefined;
  }
}

export function idIn(params: JsonObject): string | undefined {
  const id = hashIn(params) ?? params.documentId ?? params.doc_id ?? params.id;
  return typeof id === "string" ? id : undefined;
}

function hashIn({ extensions }: JsonObject): unknown {
  const persisted = isJsonObject(extensions) && extensions.persistedQuery;
  return isJsonObject(persisted) ? persisted.sha256Hash : undefined;
}
