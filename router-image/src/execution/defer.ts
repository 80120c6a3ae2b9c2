import { Type } from "@sinclair/typebox";
import { section } from "../config/types.ts";
import { defineFeature } from "../feature.ts";
import { admission } from "../limits/admission.ts";
import { argumentOf, variablesOf } from "../operations/ast.ts";
import { requestError } from "../operations/errors.ts";

export const deferConfig = {
  supergraph: section({
    defer_support: Type.Boolean({ description: "Whether clients may use @defer." }),
  }),
};

/** Refuses `@defer` from a client that cannot read the parts. The engine does the deferring. */
export const defer = defineFeature({
  config: deferConfig,
  setUp(router) {
    const message =
      "An operation with @defer needs the header Accept: multipart/mixed;deferSpec=20220824.";
    router.use(
      admission(({ deferDirectives, type, node }, { variableValues, contextValue }) => {
        if (deferDirectives.length === 0 || type === "subscription") return [];
        const variables = variablesOf(node, variableValues ?? undefined);
        const isActive = deferDirectives.some(
          (each) => argumentOf(each, "if", variables) !== false,
        );
        const { headers } = (contextValue as { request: Request }).request;
        const isRefused = isActive && !acceptsParts(headers.get("accept"));
        return isRefused ? [requestError(406, "DEFER_BAD_HEADER", message)] : [];
      }),
    );
  },
});

/** `multipart/mixed` counts unless its parameters ask for another format. */
function acceptsParts(accept: string | null): boolean {
  return (accept ?? "")
    .toLowerCase()
    .split(",")
    .some(
      (type) =>
        type.includes("text/event-stream") ||
        (type.includes("multipart/mixed") &&
          (/deferspec="?20220824/.test(type) || !type.includes("spec="))),
    );
}
