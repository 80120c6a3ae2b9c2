import { once } from "node:events";
import {
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type Server,
  type ServerResponse,
} from "node:http";
import type { AddressInfo } from "node:net";
import { composeServices } from "@apollo/composition";
import { buildSubgraphSchema } from "@apollo/subgraph";
import { type GraphQLSchema, parse } from "graphql";
import { createYoga, type GraphQLParams, type Plugin } from "graphql-yoga";

const FEDERATION = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: [
  "@key", "@shareable", "@external", "@requires", "@provides", "@override", "@inaccessible",
  "@authenticated", "@requiresScopes", "@policy", "@cost", "@listSize", "@context", "@fromContext",
  "@interfaceObject", "@composeDirective"])`;

export interface SubgraphDefinition {
  name: string;
  /** Federation 2 is linked for it unless it has a `@link` of its own. */
  sdl: string;
  resolvers?: object;
}

export interface ReceivedRequest extends GraphQLParams {
  method: string;
  headers: IncomingHttpHeaders;
}

export interface TestSubgraph {
  name: string;
  sdl: string;
  url: string;
  schema: GraphQLSchema;
  server: Server;
  /** Every GraphQL request it has run, oldest first. */
  requests: ReceivedRequest[];
  /** While set, decides what becomes of each HTTP request; `proceed` answers as usual. */
  intercept?:
    | ((req: IncomingMessage, res: ServerResponse, proceed: () => void) => void)
    | undefined;
  stop(): Promise<void>;
}

export async function startSubgraph(definition: SubgraphDefinition): Promise<TestSubgraph> {
  const { name, resolvers = {} } = definition;
  const sdl = definition.sdl.includes("@link") ? definition.sdl : FEDERATION + definition.sdl;
  const schema = buildSubgraphSchema([{ typeDefs: parse(sdl), resolvers: resolvers as never }]);
  const recorder: Plugin = {
    onParams({ params, request: { method, headers } }) {
      subgraph.requests.push({ ...params, method, headers: Object.fromEntries(headers) });
    },
  };
  const yoga = createYoga({
    schema,
    plugins: [recorder],
    maskedErrors: false,
    logging: false,
    cors: false,
  });
  const server = createServer((req, res) => {
    const proceed = () => void yoga(req, res);
    if (subgraph.intercept) subgraph.intercept(req, res, proceed);
    else proceed();
  });
  const subgraph: TestSubgraph = {
    name,
    sdl,
    url: `${await listen(server)}/graphql`,
    schema,
    server,
    requests: [],
    stop: () => close(server),
  };
  return subgraph;
}

export function compose(subgraphs: readonly { name: string; sdl: string; url: string }[]): string {
  const { supergraphSdl, errors } = composeServices(
    subgraphs.map(({ name, sdl, url }) => ({ name, url, typeDefs: parse(sdl) })),
  );
  if (errors) throw new AggregateError(errors, errors.join("\n"));
  return supergraphSdl;
}

/** Listens on a free loopback port and returns the origin. */
export async function listen(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export function close(server: Server): Promise<void> {
  const closed = new Promise<void>((resolve) => server.close(() => resolve()));
  server.closeAllConnections();
  return closed;
}

/** An origin at which nothing listens. */
export async function closedOrigin(): Promise<string> {
  const server = createServer();
  const origin = await listen(server);
  await close(server);
  return origin;
}
