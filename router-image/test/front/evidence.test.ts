import assert from "node:assert/strict";
import { hash } from "node:crypto";
import { describe, it, type TestContext } from "node:test";
import { codesOf, graphqlWs, legacyWs, serverSentEvents } from "../support/clients.ts";
import { serveWebSocket, Topic } from "../support/events.ts";
import { eventually } from "../support/eventually.ts";
import { useGraph } from "../support/graph.ts";
import { byId, manifest } from "../support/manifests.ts";
import { applyTraffic, counts, evidenceOf } from "../support/pair.ts";
import { exchange, jsonPost } from "../support/raw-http.ts";
import {
  type RouterOptions,
  startFront,
  startFronted,
  type TestRouter,
} from "../support/router.ts";

describe("the front beside an engine", () => {
  const sales = new Topic();
  const product = { __typename: "Product", id: "1", name: "Lamp", price: 3, stock: 2 };
  const graph = useGraph({
    products: {
      sdl: `scalar Upload
        type Query { product: Product offer: Product @provides(fields: "stock") found: Found long: String }
        type Mutation { attach(file: Upload): Boolean }
        type Subscription { sold: Int }
        union Found = Product | Note
        type Note { text: String }
        type Product @key(fields: "id") { id: ID! name: String price: Int @shareable stock: Int @external }`,
      resolvers: {
        Query: {
          product: () => product,
          offer: () => product,
          found: () => product,
          long: () => "x".repeat(5000),
        },
        Subscription: { sold: sales.field },
      },
    },
    inventory: {
      sdl: `type Product @key(fields: "id") { id: ID! price: Int @shareable stock: Int @shareable aisle: Int broken: Int }`,
      resolvers: { Product: { broken: () => Promise.reject(new Error("Broken")) } },
    },
  });

  async function fronted(t: TestContext, options: Partial<RouterOptions> = {}) {
    const front = await startFronted({ supergraph: graph.supergraph, ...options });
    t.after(front.stop);
    await applyTraffic(front, { watchedSubgraphs: ["inventory"] });
    return front;
  }

  async function usageOf({ adminOrigin }: TestRouter) {
    const { batches, missed } = await (await fetch(`${adminOrigin}/usage`)).json();
    const operations: { document: string }[] = batches.flatMap(
      (each: { operations: [] }) => each.operations,
    );
    return {
      documents: operations.map(({ document }) => document),
      isUnknown: missed !== undefined,
    };
  }

  for (const [query, isEvidence, variables] of [
    ["{ product { aisle } }", true],
    ["{ product { stock } }", true],
    ["{ ...F } fragment F on Query { product { ... on Product { aisle } } }", true],
    ["query($on: Boolean!) { product { aisle @include(if: $on) } }", true, { on: true }],
    ["query($on: Boolean!) { product { aisle @include(if: $on) } }", false, { on: false }],
    ["{ product { name id } }", false],
    ["{ product { price } }", false],
    ["{ offer { stock } }", false],
    ["{ found { ... on Product { aisle } } }", false],
  ] as const) {
    it(`counts ${query} ${JSON.stringify(variables ?? {})} for a subgraph only if it must be called`, async (t) => {
      const front = await fronted(t);

      await front.post({ query, variables });

      const { all, changed } = (await evidenceOf(front)).arms.test ?? assert.fail();
      assert.deepEqual([all.requests, changed.requests], [1, Number(isEvidence)]);
      assert.ok(!isEvidence || graph.inventory.requests.length > 0);
    });
  }

  it("finds errors in a compressed answer", async (t) => {
    const front = await fronted(t);

    for (const encoding of ["gzip", "br", "zstd", "deflate"]) {
      for (const field of ["aisle", "broken"]) {
        const query = `{ long product { ${field} } }`;
        const { headers } = await exchange(
          front.url,
          jsonPost({ query }, { "accept-encoding": encoding }),
        );
        assert.ok(headers.includes(`content-encoding: ${encoding}`), String(headers));
      }
    }

    await eventually(async () =>
      assert.deepEqual(
        counts((await evidenceOf(front)).arms.test?.all ?? assert.fail()),
        [8, 0, 4],
      ),
    );
  });

  const QUERY = "{product{aisle}}";
  const HASH = byId(hash("sha256", QUERY));

  it("takes a not-found answer for neither usage nor evidence", async (t) => {
    const front = await fronted(t, {
      files: { "manifests/a/list.json": manifest({ id: "a", body: QUERY }) },
    });

    for (const id of [HASH, byId("a")])
      assert.deepEqual(codesOf(await front.post(id)), ["PERSISTED_QUERY_NOT_FOUND"]);

    assert.deepEqual(await usageOf(front), { documents: [], isUnknown: false });
    assert.deepEqual((await evidenceOf(front)).arms, {});
  });

  it("learns a hash, and does not let a cold canary miss it", async (t) => {
    const [stable, canary] = [await fronted(t), await fronted(t, { release: "canary" })];
    await stable.post({ ...HASH, query: QUERY });
    await applyTraffic(stable, {
      routes: { test: { to: { release: "canary", url: canary.peerOrigin }, weight: 100 } },
    });

    const byGet = await fetch(`${stable.url}?extensions=${JSON.stringify(HASH.extensions)}`);
    assert.deepEqual([codesOf(await byGet.json()), codesOf(await stable.post(HASH))], [[], []]);

    assert.deepEqual(
      counts((await evidenceOf(stable)).arms.canary?.all ?? assert.fail()),
      [2, 0, 0],
    );
    assert.deepEqual(await usageOf(stable), { documents: [QUERY], isUnknown: false });
  });

  it("answers itself, and blames nobody, if only the canary's engine lacks a listed hash", async (t) => {
    const files = { "manifests/a/list.json": manifest({ id: hash("sha256", QUERY), body: QUERY }) };
    const [stable, canary] = [
      await fronted(t, { files }),
      await fronted(t, { files, release: "canary" }),
    ];
    await stable.engine.post({ ...HASH, query: QUERY });
    await applyTraffic(stable, {
      routes: { test: { to: { release: "canary", url: canary.peerOrigin }, weight: 100 } },
    });

    assert.deepEqual(codesOf(await stable.post(HASH)), []);

    assert.equal((await evidenceOf(stable)).arms.canary, undefined);
    await eventually(async () => assert.deepEqual((await usageOf(stable)).documents, [QUERY]));
  });

  it("makes usage unknown if the engine runs an id that it cannot resolve", async (t) => {
    const front = await fronted(t);
    await front.engine.post({ ...HASH, query: QUERY });

    assert.deepEqual(codesOf(await front.post(HASH)), []);

    assert.deepEqual(await usageOf(front), { documents: [], isUnknown: true });
    assert.deepEqual((await evidenceOf(front)).skipped, { unknownIds: 1 });
  });

  it("does not make usage unknown for what the engine refuses", async (t) => {
    const front = await fronted(t);

    for (const query of ["{ nothing }", "{", `{ ${"a ".repeat(40_000)} }`]) await front.post(query);

    assert.deepEqual(await usageOf(front), { documents: [], isUnknown: false });
  });

  for (const [limit, query] of [
    ["largeRequests", QUERY.padEnd(2_100_000)],
    ["costlyDocuments", `{ ${"long ".repeat(31_000)} }`],
  ] as const) {
    it(`keeps serving past the limit ${limit}, and says so`, async (t) => {
      const limits = {
        http_max_request_bytes: 3e6,
        parser_max_tokens: 1e5,
        max_recursive_selections: 1e5,
      };
      const front = await fronted(t, { config: { limits } });

      assert.deepEqual(codesOf(await front.post(query)), []);

      assert.deepEqual((await evidenceOf(front)).skipped, { [limit]: 1 });
      assert.deepEqual(await usageOf(front), { documents: [], isUnknown: true });
    });
  }

  it("records each operation of a batch, and that of an upload", async (t) => {
    const front = await startFront(graph.products.url, { supergraph: graph.supergraph });
    t.after(front.stop);
    const body = new FormData();
    body.set(
      "operations",
      '{"query":"mutation($f:Upload){attach(file:$f)}","variables":{"f":null}}',
    );
    body.set("map", '{"0":["variables.f"]}');
    body.set("0", new Blob(["x".repeat(300_000)]));

    await exchange(front.url, jsonPost([{ query: "{long}" }, { query: QUERY }]));
    assert.deepEqual(await (await fetch(front.url, { method: "POST", body })).json(), {
      data: { attach: null },
    });

    const documents = ["{long}", QUERY, "mutation($f:Upload){attach(file:$f)}"];
    assert.deepEqual(await usageOf(front), { documents, isUnknown: false });
  });

  for (const [name, client] of Object.entries({ graphqlWs, legacyWs, serverSentEvents })) {
    it(`records a subscription through ${name}, and ends it when it stops`, async (t) => {
      const { server } = serveWebSocket(graph.products, "/ws");
      t.after(() => server.close());
      const front = await fronted(t, { config: { subscription: {} } });
      const received = client(front.url, { query: "subscription{sold}" });
      await sales.hasListeners(1);

      sales.publish(4);

      assert.deepEqual(await received.first(1), [{ data: { sold: 4 } }]);
      assert.deepEqual(await usageOf(front), {
        documents: ["subscription{sold}"],
        isUnknown: false,
      });
      await front.stop();
      await sales.hasListeners(0);
      received.stop();
    });
  }
});
