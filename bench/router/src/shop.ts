// Three small subgraphs, and the operations that the routers are loaded with.
import { composeServices } from "@apollo/composition";
import { buildSubgraphSchema } from "@apollo/subgraph";
import { graphql, parse } from "graphql";
import { serve } from "./serve.ts";

export const JOIN = "{ products { id name price reviews { body stars author { id name } } } }";
/** 100 products, 1,000 reviews and their authors, and 2,000 products that those like. */
export const LARGE = `{ catalog { id name price
  recentReviews { body stars author { id name favorites { id name price } } } } }`;

const LINK =
  'extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key"])';
type Entity = { id: string };

const product = (id: number) => ({ id, name: `Product ${id}`, price: id });
const upTo = (length: number) => Array.from({ length }, (_, index) => index + 1);
const reviews =
  (count: number) =>
  ({ id }: Entity) =>
    upTo(count).map((stars) => ({ body: `About ${id}`, stars, author: { id: id + stars } }));

const subgraphs = {
  products: {
    sdl: `type Query { products: [Product!]! catalog: [Product!]! }
      type Product @key(fields: "id") { id: ID! name: String! price: Int! }`,
    resolvers: {
      Query: { products: () => upTo(5).map(product), catalog: () => upTo(100).map(product) },
      Product: { __resolveReference: ({ id }: Entity) => product(Number(id)) },
    },
  },
  reviews: {
    sdl: `type Product @key(fields: "id") { id: ID! reviews: [Review!]! recentReviews: [Review!]! }
      type Review { body: String! stars: Int! author: User! }
      type User @key(fields: "id", resolvable: false) { id: ID! }`,
    resolvers: { Product: { reviews: reviews(2), recentReviews: reviews(10) } },
  },
  users: {
    sdl: `type User @key(fields: "id") { id: ID! name: String! favorites: [Product!]! }
      type Product @key(fields: "id", resolvable: false) { id: ID! }`,
    resolvers: {
      User: {
        name: ({ id }: Entity) => `User ${id}`,
        favorites: ({ id }: Entity) => upTo(2).map((n) => ({ id: (Number(id) * n) % 500 })),
      },
    },
  },
};

/** Returns the supergraph. The servers run until the process ends. */
export async function startShop(): Promise<string> {
  const services = [];
  for (const [name, { sdl, resolvers }] of Object.entries(subgraphs)) {
    const typeDefs = parse(`${LINK} ${sdl}`);
    const schema = buildSubgraphSchema([{ typeDefs, resolvers }]);
    const url = await serve((_, source, variableValues) =>
      graphql({ schema, source, variableValues }),
    );
    services.push({ name, url, typeDefs });
  }
  const { supergraphSdl, errors } = composeServices(services);
  if (errors) throw new AggregateError(errors);
  return supergraphSdl;
}
