import { setImmediate } from "node:timers/promises";
import { type DocumentNode, parse, print } from "graphql";
import { isJsonObject } from "../operations/json.ts";

export interface ListedOperation {
  id: string;
  body: string;
  clientName: string | undefined;
  /** See {@link canonical}. */
  canonical: string;
}

const FORMAT = "apollo-persisted-query-manifest";

/** Reads a manifest as Apollo's client tools write it, or the Relay compiler's map from id to text. Throws if it is neither. */
export async function parseManifest(text: string): Promise<ListedOperation[]> {
  const operations: ListedOperation[] = [];
  for (const [place, entry] of entriesOf(JSON.parse(text))) {
    // A long manifest must not hold up requests.
    if (operations.push(listed(entry, place)) % 20 === 0) await setImmediate();
  }
  return operations;
}

function entriesOf(manifest: unknown): [place: string, entry: unknown][] {
  if (!isJsonObject(manifest)) throw new Error("a manifest must be a JSON object");
  if (!("format" in manifest || "operations" in manifest)) {
    return Object.entries(manifest).map(([id, body]) => [JSON.stringify(id), { id, body }]);
  }
  if (manifest.format !== FORMAT) throw new Error(`"format" must be "${FORMAT}"`);
  if (manifest.version !== 1)
    throw new Error(`"version" must be 1, not ${JSON.stringify(manifest.version)}`);
  if (!Array.isArray(manifest.operations)) throw new Error(`"operations" must be a list`);
  return manifest.operations.map((operation, index) => [`operations[${index}]`, operation]);
}

function listed(operation: unknown, place: string): ListedOperation {
  const { id, body, clientName = null } = isJsonObject(operation) ? operation : {};
  if (typeof id !== "string" || typeof body !== "string")
    throw new Error(`${place} needs an id and a body, both strings`);
  if (clientName !== null && typeof clientName !== "string")
    throw new Error(`${place}.clientName must be a string`);
  try {
    return {
      id,
      body,
      clientName: clientName ?? undefined,
      canonical: canonical(parse(body, { noLocation: true })),
    };
  } catch (cause) {
    throw new Error(`${place} is not GraphQL: ${(cause as Error).message}`);
  }
}

/** The same for two documents that differ only in ignored tokens and in the order of their definitions. */
export function canonical(document: DocumentNode): string {
  return document.definitions.map(print).sort().join("\n");
}
