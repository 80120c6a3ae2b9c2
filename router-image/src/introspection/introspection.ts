import { Type } from "@sinclair/typebox";
import { section } from "../config/types.ts";
import { defineFeature, type Router } from "../feature.ts";
import { admission } from "../limits/admission.ts";
import { requestError } from "../operations/errors.ts";
import { StartupError } from "../startup-error.ts";

/** Introspection and GraphiQL, both off unless asked for. */
export const introspection = defineFeature({
  config: {
    supergraph: section({ introspection: Type.Boolean({ description: "Default: false." }) }),
    sandbox: section({ enabled: Type.Boolean({ description: "Serves GraphiQL to browsers." }) }),
  },
  async setUp(router, config) {
    if (!config.supergraph?.introspection) {
      if (config.sandbox?.enabled) {
        throw new StartupError("sandbox.enabled: needs supergraph.introspection: true.");
      }
      hideSchema(router);
    } else if (config.sandbox?.enabled) {
      // Yoga's own page would load its scripts from a CDN.
      const { renderGraphiQL } = await import("@graphql-yoga/render-graphiql");
      router.options.renderGraphiQL = renderGraphiQL;
      router.options.graphiql = { title: "GraphiQL", logo: "GraphiQL", defaultQuery: "" };
    }
  },
});

function hideSchema(router: Router): void {
  const message = "Introspection is off. Set supergraph.introspection to turn it on.";
  router.use(
    admission(({ introspects }) =>
      introspects ? [requestError(200, "INTROSPECTION_DISABLED", message)] : [],
    ),
  );
  router.use({
    onValidate:
      () =>
      ({ result }) => {
        for (const error of result)
          error.message = error.message.replace(/ Did you mean .*\?$/, "");
      },
  });
}
