import { Type } from "@sinclair/typebox";
import { defineFeature } from "../feature.ts";
import { allWithoutEffect, always, noEffect } from "./no-effect.ts";
import { only, refused, replaced, section } from "./types.ts";

const NO_EXTENSIONS = "The router runs no custom code. Header rules cover requests and responses.";
const NO_CACHE =
  "The router caches no data. Propagate Cache-Control with a response header rule, and put an HTTP cache in front.";
const OWN_PLANNER = "It tunes Apollo Router's query planner, and this router has its own.";

const healthCheck = noEffect(
  section({
    enabled: Type.Boolean(),
    listen: Type.String(),
    path: Type.String(),
    readiness: Type.Unknown(),
  }),
  "The operator probes /healthz and /readyz on port 9090.",
);

/** Keys of Apollo Router's configuration that no feature here serves: harmless ones, then refused ones. */
export const apolloKeys = defineFeature({
  config: {
    health_check: healthCheck,
    "health-check": healthCheck,
    homepage: section({
      enabled: always(false, "There is no home page. See sandbox."),
      ...allWithoutEffect("There is no home page.", "graph_ref"),
    }),
    supergraph: section({
      ...allWithoutEffect(
        OWN_PLANNER,
        "generate_query_fragments",
        "experimental_reuse_query_fragments",
      ),
      early_cancel: always(true, "The work for a client that hangs up is always cancelled."),
      experimental_log_on_broken_pipe: always(false, "A client that hangs up is not logged."),
      strict_variable_validation: only("enforce", "Variables are always validated."),
      redact_query_validation_errors: only(
        false,
        "Clients always see why an operation is invalid.",
      ),
      query_planning: section(
        allWithoutEffect(
          OWN_PLANNER,
          "experimental_parallelism",
          "experimental_paths_limit",
          "experimental_plans_limit",
          "experimental_reuse_query_plans",
          "legacy_introspection_caching",
        ),
      ),
    }),
    ...allWithoutEffect(
      OWN_PLANNER,
      "experimental_query_planner_mode",
      "experimental_type_conditioned_fetching",
    ),
    ...allWithoutEffect(
      "The router has no connection to GraphOS.",
      "experimental_apollo_metrics_generation_mode",
      "fleet_detector",
      "license_enforcement",
    ),
    traffic_shaping: section({
      deduplicate_variables: always(true, "An entity is always sent to a subgraph only once."),
    }),
    ...allWithoutEffect("A router never reloads: each release has pods of its own.", "reload"),

    rhai: refused(NO_EXTENSIONS),
    // These headings are often left behind with nothing under them.
    plugins: Type.Record(
      Type.String(),
      refused("The router loads no plugins, neither yours nor those built into Apollo Router."),
    ),
    override_subgraph_url: Type.Record(
      Type.String(),
      replaced("A release pins its subgraphs. Use a Subgraph's spec.url."),
    ),
    coprocessor: refused(NO_EXTENSIONS),
    preview_entity_cache: refused(NO_CACHE),
    preview_response_cache: refused(NO_CACHE),
    response_cache: refused(NO_CACHE),
    batching: section({
      enabled: only(false, "A request holds one operation, so that one release can answer it."),
      ...allWithoutEffect("Batching is off.", "mode", "maximum_size", "subgraph"),
    }),
    connectors: replaced("Connectors run outside the router. Use a Subgraph's spec.connectors."),
    // Early versions of Apollo Router kept all but `http` here.
    server: section({
      ...allWithoutEffect("The operator chooses the port.", "listen"),
      cors: replaced("Move it to the top level."),
      introspection: replaced("Move it to supergraph.introspection."),
      http: refused("The HTTP server has no settings here. See limits and traffic_shaping."),
    }),
    tls: refused(
      "End TLS at your ingress. To trust a private authority, set NODE_EXTRA_CA_CERTS in the router's pods.",
    ),
  },
  setUp() {},
});
