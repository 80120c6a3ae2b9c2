import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { HttpLink } from "@apollo/client";
import { GraphQLError, parse } from "graphql";
import type { Part } from "../src/operations/incremental.ts";
import { apolloClient, codesOf, graphqlWs, multipartParts, Received } from "./support/clients.ts";
import { startRouter, type TestRouter } from "./support/router.ts";
import { compose, startSubgraph, type TestSubgraph } from "./support/subgraph.ts";

/** Slow fields wait for this, so a part that arrives while it is shut has arrived early. */
let gate = Promise.resolve();

function shutGate(): () => void {
  const { promise, resolve } = Promise.withResolvers<void>();
  gate = promise;
  return resolve;
}

const slow = <T>(value: T) => gate.then(() => value);
const product = (id: string) => ({ __typename: "Product", id, name: `Product ${id}` });
const shelf = { __typename: "Shelf", store: { code: 7 }, slot: "A" };

const catalogue = {
  name: "catalogue",
  sdl: `
    type Query { products: [Product!]! none: [Product!]! news: String things: [Thing] shelf: Shelf note: Note }
    type Mutation { add: Product }
    union Thing = Product | Shelf | Note
    type Product @key(fields: "id") { id: ID! name: String stock: Int weight: Int }
    type Shelf @key(fields: "store { code } slot") { store: Store! slot: String! @inaccessible label: String }
    type Store { code: Int! }
    type Note { text: String draft: Draft }
    type Draft @key(fields: "id", resolvable: false) { id: ID! text: String }`,
  resolvers: {
    Query: {
      products: () => [product("1"), product("2")],
      none: () => [],
      news: () => slow("Sale"),
      things: () => [product("1"), shelf, { __typename: "Note", text: "Hi" }],
      shelf: () => shelf,
      note: () => ({ text: "Hi", draft: { id: "d", text: "Soon" } }),
    },
    Mutation: { add: () => product("3") },
    Product: {
      __resolveReference: ({ id }: { id: string }) => product(id),
      stock: () => slow(5),
      weight: () => 2,
    },
    Shelf: {
      __resolveReference: (key: object) => key,
      label: ({ store, slot }: typeof shelf) => `${store.code}${slot}`,
    },
  },
};

const ratings = {
  name: "ratings",
  sdl: `
    type Product @key(fields: "id") {
      id: ID!
      score: Int
      similar: Product
      award: String!
      weight: Int @external
      postage: Int @requires(fields: "weight")
    }
    type Draft @key(fields: "id") { id: ID! }`,
  resolvers: {
    Product: {
      score: ({ id }: { id: string }) => Number(id) * 10,
      similar: () => ({ id: "9" }),
      postage: ({ weight }: { weight: number }) => weight * 3,
      award({ id }: { id: string }) {
        if (id === "2") throw new GraphQLError("The jury's database is down");
        return "Gold";
      },
    },
  },
};

describe("@defer", () => {
  let subgraphs: TestSubgraph[];
  let router: TestRouter;
  const partsOf = (query: string, variables?: Record<string, unknown>) =>
    multipartParts(router.url, { query, variables }).all() as Promise<Part[]>;

  before(async () => {
    subgraphs = await Promise.all([catalogue, ratings].map(startSubgraph));
    router = await startRouter({
      supergraph: compose(subgraphs),
      config: { subscription: {}, supergraph: { introspection: true } },
    });
  });
  after(() => Promise.all([router, ...subgraphs].map((each) => each.stop())));

  it("gives Apollo Client the rest while root and entity fields are still being resolved", async () => {
    const open = shutGate();
    const received = new Received();
    const watching = apolloClient(new HttpLink({ uri: router.url }))
      .watchQuery({
        query: parse("{ products { id ... @defer { stock } } ... @defer { news } }"),
        notifyOnNetworkStatusChange: false,
      })
      .subscribe(({ data, dataState }) => {
        received.observer.next({ data });
        received.ended = dataState === "complete";
      });
    const products = (more: object) =>
      ["1", "2"].map((id) => ({ __typename: "Product", id, ...more }));

    assert.deepEqual(await received.first(1), [
      { data: { __typename: "Query", products: products({}) } },
    ]);
    open();
    assert.deepEqual((await received.all()).at(-1), {
      data: { __typename: "Query", products: products({ stock: 5 }), news: "Sale" },
    });
    watching.unsubscribe();
  });

  it("does not hold a fast fragment back for a slow one, and labels each", async () => {
    const open = shutGate();
    const query =
      '{ products { name ... @defer(label: "slow") { stock } ...Score @defer(label: "fast") } } fragment Score on Product { score }';
    const received = multipartParts(router.url, { query });

    assert.deepEqual(await received.first(2), [
      { data: { products: [{ name: "Product 1" }, { name: "Product 2" }] }, hasNext: true },
      {
        incremental: [10, 20].map((score, index) => ({
          data: { score },
          path: ["products", index],
          label: "fast",
        })),
        hasNext: true,
      },
    ]);
    open();
    assert.deepEqual((await received.all())[2], {
      incremental: [0, 1].map((index) => ({
        data: { stock: 5 },
        path: ["products", index],
        label: "slow",
      })),
      hasNext: false,
    });
  });

  it("fetches a fragment for all entities at once, and shows subgraphs no directive", async () => {
    const { requests } = subgraphs[1] as TestSubgraph;
    requests.length = 0;

    await partsOf("{ products { id ... @defer { score } } }");

    assert.deepEqual(
      requests.map(({ variables }) => variables?.representations.length),
      [2],
    );
    assert.doesNotMatch(JSON.stringify(subgraphs.map((each) => each.requests)), /@defer/);
  });

  it("defers within a deferred fragment, after a mutation that runs once", async () => {
    const parts = await partsOf(
      "mutation { add { ... @defer { similar { id ... @defer { name postage } } } } }",
    );

    assert.deepEqual(parts, [
      { data: { add: {} }, hasNext: true },
      { incremental: [{ data: { similar: { id: "9" } }, path: ["add"] }], hasNext: true },
      {
        incremental: [{ data: { name: "Product 9", postage: 6 }, path: ["add", "similar"] }],
        hasNext: false,
      },
    ]);
    assert.equal(
      subgraphs[0]?.requests.filter(({ query }) => query?.startsWith("mutation")).length,
      1,
    );
  });

  it("resumes a member of a union by a nested key that is hidden from clients", async () => {
    const parts = await partsOf("{ things { __typename ... on Shelf @defer { label } } }");

    assert.deepEqual(parts, [
      {
        data: { things: ["Product", "Shelf", "Note"].map((__typename) => ({ __typename })) },
        hasNext: true,
      },
      { incremental: [{ data: { label: "7A" }, path: ["things", 1] }], hasNext: false },
    ]);
  });

  it("defers the whole of an operation", async () => {
    assert.deepEqual(await partsOf("{ ... @defer { news } }"), [
      { data: {}, hasNext: true },
      { incremental: [{ data: { news: "Sale" }, path: [] }], hasNext: false },
    ]);
  });

  it("reports a failure in its own fragment, redacted and at the client's path", async () => {
    const [, { incremental = [] } = {}] = await partsOf("{ products { id ... @defer { award } } }");

    assert.deepEqual(
      incremental.map(({ data }) => data),
      [{ award: "Gold" }, null],
    );
    assert.deepEqual(
      incremental.map(({ errors }) => errors?.map(({ path }) => path)),
      [undefined, [["products", 1, "award"]]],
    );
    assert.doesNotMatch(JSON.stringify(incremental), /jury/);
  });

  const whole: [string, string, unknown][] = [
    [
      "if is false",
      "query($later: Boolean! = false) { shelf { ... @defer(if: $later) { label } } }",
      { shelf: { label: "7A" } },
    ],
    [
      "the fragment is skipped",
      "{ shelf { __typename ... @defer @skip(if: true) { label } } }",
      { shelf: { __typename: "Shelf" } },
    ],
    ["there is no object to complete", "{ none { ... @defer { score } } }", { none: [] }],
    ["the type is no entity", "{ note { ... @defer { text } } }", { note: { text: "Hi" } }],
    [
      "a field cannot be reached by key",
      "{ note { draft { ... @defer { text } } } }",
      { note: { draft: { text: "Soon" } } },
    ],
  ];
  for (const [when, query, data] of whole) {
    it(`answers in one piece when ${when}`, async () =>
      assert.deepEqual(await partsOf(query), [{ data }]));
  }

  it("finds the object by its key, whatever an alias is called", async () => {
    const parts = await partsOf("{ shelf { store: label ... @defer { label } } }");

    assert.deepEqual(parts, [
      { data: { shelf: { store: "7A" } }, hasNext: true },
      { incremental: [{ data: { label: "7A" }, path: ["shelf"] }], hasNext: false },
    ]);
  });

  it("takes the condition from a variable", async () => {
    const query = "query($later: Boolean!) { shelf { ... @defer(if: $later) { label } } }";

    assert.deepEqual(
      [
        (await partsOf(query, { later: true })).length,
        (await partsOf(query, { later: false })).length,
      ],
      [2, 1],
    );
  });

  it("sends the same parts over WebSocket", async () => {
    const query = "{ products { id ... @defer { score } } }";

    assert.deepEqual(await graphqlWs(router.url, { query }).all(), await partsOf(query));
  });

  it("refuses a client that cannot read its format", async () => {
    for (const accept of [
      "application/json",
      "multipart/mixed;incrementalSpec=v0.2, application/json",
    ]) {
      const answer = await router.post("{ ... @defer { news } }", { accept });
      assert.deepEqual([answer.status, codesOf(answer)], [406, ["DEFER_BAD_HEADER"]]);
    }
  });

  it("shows clients the directive and nothing of how it works", async () => {
    const schema = JSON.stringify(
      await router.post("{ __schema { directives { name } queryType { fields { name } } } }"),
    );

    assert.match(schema, /"defer"/);
    assert.doesNotMatch(schema, /tandem/);
    assert.deepEqual(codesOf(await router.post("{ _tandem_entry_Product { id } }")), [
      "GRAPHQL_VALIDATION_FAILED",
    ]);
  });

  it("is unknown with defer_support: false", async (t) => {
    const off = await startRouter({
      supergraph: compose(subgraphs),
      config: { supergraph: { defer_support: false } },
    });
    t.after(() => off.stop());

    assert.deepEqual(codesOf(await off.post("{ ... @defer { news } }")), [
      "GRAPHQL_VALIDATION_FAILED",
    ]);
  });
});
