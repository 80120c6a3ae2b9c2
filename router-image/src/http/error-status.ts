import { Type } from "@sinclair/typebox";
import type { ExecutionResult, GraphQLError } from "graphql";
import { isAsyncIterable } from "graphql-yoga";
import { section } from "../config/types.ts";
import { defineFeature } from "../feature.ts";
import { unredactedExtensions } from "../subgraphs/errors.ts";

const status = () => Type.Union([Type.Literal(200), Type.Integer({ minimum: 400, maximum: 599 })]);

/** Gives an answer with errors a status that monitoring made for REST can see. */
export const errorStatus = defineFeature({
  config: {
    http_status_from_errors: section(
      { enabled: Type.Boolean(), codes: Type.Record(Type.String(), status()), default: status() },
      "The HTTP status for each error code. Of several errors, the highest status counts.",
    ),
  },
  setUp(router, { http_status_from_errors: config }) {
    if (!config?.enabled) return;
    const byCode = new Map<unknown, number>(Object.entries(config.codes ?? {}));
    const ownStatus = ({ extensions }: GraphQLError) => extensions.http?.status;
    const statusOf = (error: GraphQLError) =>
      byCode.get(unredactedExtensions(error).code) ?? ownStatus(error) ?? config.default ?? 500;
    router.use({
      onResultProcess({ result, setResult }) {
        if (isAsyncIterable(result)) return;
        const { errors, extensions } = result as ExecutionResult;
        if (!errors?.length) return;
        const highest = errors.reduce((most, error) => Math.max(most, statusOf(error)), 200);
        // The verdict must not mistake a status chosen here for a failure of the router.
        const restated = errors.every((error) => (ownStatus(error) ?? 200) < 500);
        const http = { status: highest, restated };
        setResult({ ...result, extensions: { ...extensions, http } } as never);
      },
    });
  },
});
