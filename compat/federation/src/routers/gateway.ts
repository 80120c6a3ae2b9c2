import type { LoadRouter, Send } from "./router.ts";

const logger = { debug() {}, info() {}, warn() {}, error() {} };

/** `@apollo/gateway`, in this process. It has no `@defer`. */
export const loadGateway: LoadRouter = async (supergraphSdl) => {
  process.env.APOLLO_TELEMETRY_DISABLED = "true";
  const { ApolloGateway } = await import("@apollo/gateway");
  const { ApolloServer } = await import("@apollo/server");
  const gateway = new ApolloGateway({
    // It refuses a whole graph that has `@context`, although most operations do not depend on that.
    supergraphSdl: supergraphSdl.replace('/context/v0.1", for: SECURITY', '/context/v0.1"'),
    logger,
    buildService: ({ name: subgraph }) => ({
      process: ({ request: { query = "", variables = {} }, context }) => context.send({ subgraph, query, variables }),
    }),
  });
  const server = new ApolloServer<{ send: Send }>({
    gateway,
    logger,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
  });
  await server.start();
  return {
    async answer(operation, send) {
      const { body } = await server.executeOperation(operation, { contextValue: { send } });
      return body.kind === "single" ? body.singleResult : body.initialResult;
    },
    stop: () => server.stop(),
  };
};
