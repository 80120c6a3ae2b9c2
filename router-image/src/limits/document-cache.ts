import { Type } from "@sinclair/typebox";
import type { DocumentNode } from "graphql";
import { LRUCache } from "lru-cache";
import { section } from "../config/types.ts";
import type { Plugin } from "../feature.ts";

const MAX_BYTES = 128 * 1024 * 1024;
/** Roughly what a token, its node and its location take. */
const BYTES_PER_TOKEN = 300;
/** Any line may hold a comment, which is kept as a token but not counted as one. */
const BYTES_PER_LINE = 100;

export const documentCacheConfig = section({
  limit: Type.Integer({
    minimum: 1,
    description: "How many documents are kept parsed and planned. Default: 1024.",
  }),
});

/**
 * Bounds the parsed documents in memory by size as well as by number. Plans and all else that is known
 * about an operation go with its document. The runtime has no option for this, so its hook is replaced.
 */
export function boundedDocumentCache(maxDocuments = 1024): Plugin {
  const documents = new LRUCache<string, DocumentNode>({
    // The cache allocates all its slots at once, and more than these cannot fit in its bytes.
    max: Math.min(maxDocuments, Math.ceil(MAX_BYTES / (3 * BYTES_PER_TOKEN))),
    maxSize: MAX_BYTES,
    sizeCalculation: ({ tokenCount = 0, loc }, text) =>
      2 * text.length + BYTES_PER_TOKEN * tokenCount + BYTES_PER_LINE * (loc?.endToken.line ?? 0),
  });
  const onParse: Plugin["onParse"] = ({ params: { source }, setParsedDocument }) => {
    const text = typeof source === "string" ? source : source.body;
    const known = documents.get(text);
    if (known) return void setParsedDocument(known);
    return ({ result }) => {
      if (result && !(result instanceof Error)) documents.set(text, result);
    };
  };
  return {
    onPluginInit({ plugins }) {
      const stock = plugins.findLast((plugin) => plugin.onParse && plugin.onValidate);
      Object.assign(stock ?? {}, { onParse });
    },
  };
}
