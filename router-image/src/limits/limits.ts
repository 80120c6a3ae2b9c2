import { type Static, Type } from "@sinclair/typebox";
import { type GraphQLError, parse } from "graphql";
import { noEffect } from "../config/no-effect.ts";
import { refused, section } from "../config/types.ts";
import { type ConfigOf, defineFeature, type Router } from "../feature.ts";
import { boundedDocumentCache, documentCacheConfig } from "../operations/document-cache.ts";
import { requestError } from "../operations/errors.ts";
import type { Operation } from "../operations/operation.ts";
import { checkSyntaxLimits } from "../operations/syntax.ts";
import { boundedValidation } from "../operations/validation.ts";
import { remember } from "../remember.ts";
import { sendError } from "../server/http.ts";
import { admission } from "./admission.ts";
import { boundedBodies } from "./body.ts";
import { type Size, sizeOf } from "./size.ts";

const count = (maximum?: number) => Type.Integer({ minimum: 0, ...(maximum && { maximum }) });
/** The planner recurses once for each level, and this many fit on the stack with room to spare. */
const MAX_RECURSION = 200;
const FIXED_HEADERS = "A request's line and headers may have 16 KiB together.";

const keys = {
  http_max_request_bytes: Type.Integer({ minimum: 1, maximum: 25_000_000 }),
  parser_max_tokens: count(),
  parser_max_recursion: noEffect(
    count(),
    `Any value above ${MAX_RECURSION} counts as ${MAX_RECURSION}.`,
    {
      unless: Type.Union([count(MAX_RECURSION), Type.String()]),
    },
  ),
  max_depth: count(),
  max_height: count(),
  max_aliases: count(),
  max_root_fields: count(),
  max_recursive_selections: count(),
  warn_only: Type.Boolean({
    description: "Only logs too much depth, height, aliases or root fields.",
  }),
  introspection_max_depth: Type.Boolean({
    description: "Refuses deeply nested introspection. Default: true.",
  }),
  http1_max_request_headers: Type.Integer({ minimum: 1 }),
  http1_max_request_buf_size: refused(FIXED_HEADERS),
  http_max_header_size: refused(FIXED_HEADERS),
  http_max_header_list_size: refused(FIXED_HEADERS),
};
const limitsSection = section(keys);
type Limits = Static<typeof limitsSection>;

export const limitsConfig = {
  limits: section({ ...keys, router: limitsSection }, "How large a request may be."),
};

/** Apollo Router has moved these keys under `router`, and users bring both forms. */
export function limitsIn({ limits }: ConfigOf<typeof limitsConfig>) {
  const given = { ...limits, ...limits?.router };
  return {
    http_max_request_bytes: 2_000_000,
    parser_max_tokens: 15_000,
    max_recursive_selections: 10_000,
    introspection_max_depth: true,
    ...given,
    parser_max_recursion: Math.min(given.parser_max_recursion ?? MAX_RECURSION, MAX_RECURSION),
  };
}

const SIZE_LIMITS = [
  ["max_depth", "depth", "levels", "MAX_DEPTH_LIMIT"],
  ["max_height", "height", "fields", "MAX_HEIGHT_LIMIT"],
  ["max_aliases", "aliases", "aliases", "MAX_ALIASES_LIMIT"],
  ["max_root_fields", "rootFields", "root fields", "MAX_ROOT_FIELDS_LIMIT"],
  ["parser_max_recursion", "depth", "levels", "MAX_DEPTH_LIMIT"],
  ["max_recursive_selections", "selections", "selections", "MAX_RECURSIVE_SELECTIONS_EXCEEDED"],
] as const;

const SOFT_LIMITS = ["max_depth", "max_height", "max_aliases", "max_root_fields"];

/** Refuses requests that are too large, each as early as it can be told. */
export const limits = defineFeature({
  config: {
    ...limitsConfig,
    forbid_mutations: Type.Boolean(),
    supergraph: section(documentCacheConfig),
  },
  setUp(router, config) {
    const limits = limitsIn(config);
    const verdicts = new WeakMap<Operation, readonly GraphQLError[]>();
    const judge = (operation: Operation) =>
      config.forbid_mutations && operation.type === "mutation"
        ? [requestError(400, "MUTATION_FORBIDDEN", "This graph runs no mutations.")]
        : withinStack(() => breaches(sizeOf(operation), limits, operation, router.log));
    const validate = boundedValidation(limits);

    if (limits.http1_max_request_headers) limitHeaders(router, limits.http1_max_request_headers);
    const maxDocuments = config.supergraph?.query_planning?.cache?.in_memory?.limit;
    router.options.parserAndValidationCache = {
      documentCache: boundedDocumentCache(maxDocuments),
      // Yoga would keep a thousand texts that do not parse, whatever their size.
      errorCache: { get: () => undefined, set() {} },
    };
    router.options.maxRequestBodySize = false;
    router.use(boundedBodies(limits.http_max_request_bytes));
    router.use({
      onParse: ({ setParseFn }) =>
        setParseFn((source, options) => {
          checkSyntaxLimits(source, limits.parser_max_tokens, limits.parser_max_recursion);
          return parse(source, options);
        }),
      onValidate: ({ setValidationFn }) =>
        setValidationFn((schema, document, rules) =>
          withinStack(() => validate(schema, document, rules)),
        ),
    });
    router.use(admission((operation) => remember(verdicts, operation, () => judge(operation))));
  },
});

function limitHeaders(router: Router, limit: number): void {
  router.onHttpRequest(({ req, res, fromPeer }, next) => {
    // Another router has counted them already, and added its own.
    if (fromPeer || req.rawHeaders.length / 2 <= limit) next();
    else sendError(res, 431, "TOO_MANY_HEADERS", `A request may have at most ${limit} headers.`);
  });
}

/** Checks recurse through fragments, which a short document can chain deeper than the stack. */
function withinStack(check: () => readonly GraphQLError[]): readonly GraphQLError[] {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return [requestError(400, "MAX_DEPTH_LIMIT", "The fragments are nested too deeply.")];
  }
}

function breaches(size: Size, limits: Limits, operation: Operation, log: Router["log"]) {
  return SIZE_LIMITS.flatMap(([key, measure, unit, code]) => {
    const limit = limits[key];
    if (limit === undefined || size[measure] <= limit) return [];
    const message = `The operation has ${size[measure]} ${unit}, and may have ${limit}.`;
    if (!limits.warn_only || !SOFT_LIMITS.includes(key)) return [requestError(400, code, message)];
    log.warn({ operation: operation.key, code }, message);
    return [];
  });
}
