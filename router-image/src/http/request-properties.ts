import { defineFeature } from "../feature.ts";
import { isJsonObject } from "../operations/json.ts";

const KNOWN = new Set(["query", "variables", "operationName", "extensions"]);

/**
 * Drops the properties of a request that GraphQL over HTTP does not define, such as the `id` that
 * Relay sends. The specification has a server ignore them, and Yoga would refuse them.
 */
export const requestProperties = defineFeature({
  setUp(router) {
    router.use({
      onParams({ params, setParams }) {
        if (!isJsonObject(params) || Object.keys(params).every((key) => KNOWN.has(key))) return;
        setParams(Object.fromEntries(Object.entries(params).filter(([key]) => KNOWN.has(key))));
      },
    });
  },
});
