import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { useGraph } from "./support/graph.ts";
import { times } from "./support/pair.ts";

describe("a search across subgraphs", () => {
  const owner = (type: string, field: string) => ({
    sdl: `type ${type} @key(fields: "id") { id: ID! title: String @shareable ${field}: String }`,
    resolvers: { [type]: { [field]: ({ id }: { id: string }) => `${field} of ${id}` } },
  });
  const hits = [
    { __typename: "Album", id: "1", title: "Rain" },
    { __typename: "Podcast", id: "1", title: "Rainfall" },
    { __typename: "Album", id: "2", title: "Rainbow" },
  ];
  const graph = useGraph({
    albums: owner("Album", "artist"),
    podcasts: owner("Podcast", "host"),
    search: {
      sdl: `
        type Query { search(text: String!): [Media!]! }
        interface Media { id: ID! title: String }
        type Album implements Media @key(fields: "id") { id: ID! title: String @shareable }
        type Podcast implements Media @key(fields: "id") { id: ID! title: String @shareable }`,
      resolvers: { Query: { search: () => hits } },
    },
  });

  it("keeps the index's order, and asks each owner once", async (t) => {
    const router = await graph.router(t);

    const { data } = await router.post(
      '{ search(text: "rain") { title ... on Album { artist } ... on Podcast { host } } }',
    );

    assert.deepEqual(data?.search, [
      { title: "Rain", artist: "artist of 1" },
      { title: "Rainfall", host: "host of 1" },
      { title: "Rainbow", artist: "artist of 2" },
    ]);
    assert.deepEqual([graph.albums.requests.length, graph.podcasts.requests.length], [1, 1]);
  });
});

describe("Relay connections", () => {
  const connection = (type: string) => `
    type ${type}Connection { edges: [${type}Edge!]! pageInfo: PageInfo! }
    type ${type}Edge { cursor: String! node: ${type}! }
    type PageInfo @shareable { hasNextPage: Boolean! endCursor: String }`;
  const page = (_: unknown, { first, after = "0" }: { first: number; after?: string }) => {
    const ids = ["1", "2", "3"].filter((id) => id > after).slice(0, first);
    const pageInfo = { hasNextPage: ids.at(-1) !== "3", endCursor: ids.at(-1) };
    return { edges: ids.map((id) => ({ cursor: id, node: { id } })), pageInfo };
  };
  const graph = useGraph({
    shops: {
      sdl: `type Query { shops(first: Int!, after: String): ShopConnection! }
        type Shop @key(fields: "id") { id: ID! } ${connection("Shop")}`,
      resolvers: { Query: { shops: page } },
    },
    orders: {
      sdl: `type Shop @key(fields: "id") { id: ID! orders(first: Int!, after: String): OrderConnection! }
        type Order { id: ID! } ${connection("Order")}`,
      resolvers: { Shop: { orders: page } },
    },
  });

  it("page through one subgraph's connection inside another's", async (t) => {
    const router = await graph.router(t);
    const query = `query($after: String) { shops(first: 2, after: $after) { pageInfo { ...P } edges { node { id
      orders(first: 1, after: "1") { pageInfo { ...P } edges { node { id } } } } } } }
      fragment P on PageInfo { hasNextPage endCursor }`;
    const orders = {
      pageInfo: { hasNextPage: true, endCursor: "2" },
      edges: [{ node: { id: "2" } }],
    };
    const edges = (...ids: string[]) => ids.map((id) => ({ node: { id, orders } }));

    assert.deepEqual((await router.post({ query })).data?.shops, {
      pageInfo: { hasNextPage: true, endCursor: "2" },
      edges: edges("1", "2"),
    });
    assert.deepEqual((await router.post({ query, variables: { after: "2" } })).data?.shops, {
      pageInfo: { hasNextPage: false, endCursor: "3" },
      edges: edges("3"),
    });
  });
});

describe("progressive @override", () => {
  const labels = {
    none: "percent(0)",
    some: "percent(20)",
    all: "percent(100)",
    flagged: "a-flag",
  };
  const serving = (name: string, directive: (label: string) => string) => ({
    sdl: `type Query { ${Object.entries(labels)
      .map(([field, label]) => `${field}: String ${directive(label)}`)
      .join(" ")} }`,
    resolvers: {
      Query: Object.fromEntries(Object.keys(labels).map((field) => [field, () => name])),
    },
  });
  const graph = useGraph({
    old: serving("old", () => ""),
    new: serving("new", (label) => `@override(from: "old", label: "${label}")`),
  });

  it("sends its percentage of requests to the new subgraph, and none for another label", async (t) => {
    const router = await graph.router(t);

    const answers = await times(
      150,
      async () => (await router.post("{ none some all flagged }")).data,
    );

    const moved = (field: string) => answers.filter((data) => data?.[field] === "new").length;
    assert.deepEqual([moved("none"), moved("all"), moved("flagged")], [0, 150, 0]);
    assert.ok(answers.every((data) => data?.none && data.some && data.flagged));
    // 30 are expected; chance leaves this range less than once in a billion runs.
    assert.ok(moved("some") > 2 && moved("some") < 66, `${moved("some")} moved`);
  });
});

describe("@context", () => {
  const shops = [
    { id: "1", currency: "EUR", till: { id: "t" } },
    { id: "2", currency: "CHF", till: { id: "t" } },
  ];
  const graph = useGraph({
    shops: {
      sdl: `
        type Query { shops: [Shop] }
        type Shop @key(fields: "id") @context(name: "shop") { id: ID! currency: String till: Till }
        type Till @key(fields: "id") { id: ID! total(currency: String @fromContext(field: "$shop { currency }")): String }`,
      resolvers: {
        Query: { shops: () => shops },
        Till: { total: (_: unknown, { currency }: { currency: string }) => `5 ${currency}` },
      },
    },
  });

  it("gives an entity the value of each ancestor that it appears under", async (t) => {
    const { data } = await (await graph.router(t)).post("{ shops { till { total } } }");

    assert.deepEqual(data, { shops: [{ till: { total: "5 EUR" } }, { till: { total: "5 CHF" } }] });
    assert.equal(graph.shops.requests.length, 2);
  });
});
