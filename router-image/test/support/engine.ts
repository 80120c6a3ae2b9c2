import { GraphQLError, parse, validate } from "graphql";
import { isAsyncIterable } from "graphql-yoga";
import { Engine } from "../../src/engine/engine.ts";
import { variantOf } from "../../src/engine/variants.ts";
import { operationOf, variableErrors } from "../../src/operations/operation.ts";

interface Request {
  query: string;
  variables?: Record<string, unknown>;
  operationName?: string;
}

type Send = (request: {
  subgraph: string;
  query: string;
  variables: Record<string, unknown>;
}) => Promise<{ data?: unknown; errors?: readonly unknown[] }>;

const asJson = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** The planner and the executor without HTTP. Plain JSON goes in and out. */
export function loadEngine(supergraphSdl: string) {
  const engine = new Engine(parse(supergraphSdl, { noLocation: true }), {
    withDefer: true,
    maxResponseBytes: Number.POSITIVE_INFINITY,
  });

  async function answer({ query, variables = {}, operationName }: Request, send: Send) {
    const document = parse(query);
    const invalid = validate(engine.api, document);
    const operation = operationOf(document, operationName);
    if (invalid.length > 0 || !operation)
      return asJson({
        errors: invalid.length > 0 ? invalid : [new GraphQLError("No such operation.")],
      });
    const errors = variableErrors(engine.api, operation, variables);
    if (errors) return asJson({ errors });

    const plan = engine.plan(
      operation,
      variantOf(operation, variables, engine.supergraph.overridePercentages),
    );
    const outcome = await engine.execute(plan, variables, ({ subgraph, body }) =>
      send({ subgraph, query: body.query, variables: asJson(body.variables ?? {}) }).then(
        (answered) => asJson(answered) as never,
        (error: Error) => ({
          errors: [{ message: error.message, extensions: { code: "SUBREQUEST_HTTP_ERROR" } }],
        }),
      ),
    );
    if (!isAsyncIterable(outcome)) return asJson(outcome);
    return (async function* () {
      for await (const part of outcome) yield asJson(part);
    })();
  }
  return { answer, engine };
}
