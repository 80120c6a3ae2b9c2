import { Type } from "@sinclair/typebox";
import type { DocumentNode } from "graphql";
import { LRUCache } from "lru-cache";
import { section } from "../config/types.ts";

export const DEFAULT_MAX_DOCUMENTS = 1024;
const MAX_BYTES = 128 * 1024 * 1024;
/** Roughly what a token, its node and its location take. */
const BYTES_PER_TOKEN = 300;
/** Any line may hold a comment, which is kept as a token but not counted as one. */
const BYTES_PER_LINE = 100;

const inMemory = section({
  limit: Type.Integer({
    minimum: 1,
    description: "How many documents are kept parsed and planned. Default: 1024.",
  }),
});

/** The keys under `supergraph`. */
export const documentCacheConfig = {
  query_planning: section({ cache: section({ in_memory: inMemory }) }),
};

/** Bounds the parsed documents in memory by size as well as by number. */
export function boundedDocumentCache(maxDocuments = DEFAULT_MAX_DOCUMENTS, maxBytes = MAX_BYTES) {
  return new LRUCache<string, DocumentNode>({
    // The cache allocates all its slots at once, and more than these cannot fit in its bytes.
    max: Math.min(maxDocuments, Math.ceil(maxBytes / (3 * BYTES_PER_TOKEN))),
    maxSize: maxBytes,
    sizeCalculation: ({ tokenCount = 0, loc }, text) =>
      2 * text.length + BYTES_PER_TOKEN * tokenCount + BYTES_PER_LINE * (loc?.endToken.line ?? 0),
  });
}
