import { Type } from "@sinclair/typebox";
import { always } from "../config/no-effect.ts";
import { section } from "../config/types.ts";
import { defineFeature } from "../feature.ts";

/** Serves the API at the path that clients already use, as well as at `/graphql`. */
export const endpoint = defineFeature({
  config: {
    supergraph: section({
      listen: always("0.0.0.0:4000", "The Supergraph's Service leads to port 4000."),
      path: Type.String({
        pattern: "^/[A-Za-z0-9._~/-]*$",
        examples: ["/", "/api/graphql"],
        description: "Where the API is served besides /graphql. Default: /.",
      }),
    }),
  },
  setUp: (router, config) => router.aliasApi(config.supergraph?.path ?? "/"),
});
