import assert from "node:assert/strict";
import { once } from "node:events";
import type { Socket } from "node:net";
import { after, before, beforeEach, describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { codesOf } from "./support/clients.ts";
import { startRouter, type TestRouter } from "./support/router.ts";
import { products as productsDefinition, reviews as reviewsDefinition } from "./support/shop.ts";
import { closedOrigin, compose, startSubgraph, type TestSubgraph } from "./support/subgraph.ts";

const QUERY = "{ product(id: 1) { name reviews { body } } }";
const MUTATION = 'mutation { addReview(body: "Good") { body } }';
const PARTIAL = { product: { name: "Table", reviews: null } };
const include_subgraph_errors = { all: true };

describe("a subgraph that misbehaves", () => {
  let products: TestSubgraph;
  let reviews: TestSubgraph;
  let supergraph: string;
  let router: TestRouter;

  before(async () => {
    products = await startSubgraph(productsDefinition);
    reviews = await startSubgraph(reviewsDefinition);
    supergraph = compose([products, reviews]);
    router = await startRouter({ supergraph, config: { include_subgraph_errors } });
  });
  beforeEach(() => {
    reviews.intercept = undefined;
  });
  after(() => Promise.all([router, products, reviews].map((each) => each.stop())));

  it("yields an error that names no address when it is down", async (t) => {
    const broken = await startRouter({
      supergraph: compose([products, { ...reviews, url: await closedOrigin() }]),
      config: { include_subgraph_errors },
    });
    t.after(broken.stop);

    const { data, errors } = await broken.post(QUERY);

    assert.deepEqual([data, errors?.[0]?.extensions?.code], [PARTIAL, "SUBREQUEST_HTTP_ERROR"]);
    assert.doesNotMatch(JSON.stringify(errors), /127\.0\.0\.1/);
  });

  it("is given up on after its own timeout, before or within its answer", async (t) => {
    const traffic_shaping = { subgraphs: { reviews: { timeout: "100ms" } } };
    const impatient = await startRouter({
      supergraph,
      config: { include_subgraph_errors, traffic_shaping },
    });
    t.after(impatient.stop);

    for (const start of ["", "{"]) {
      reviews.intercept = (_, res) => start && res.write(start);
      const { data, errors } = await impatient.post(QUERY);
      assert.deepEqual([data, errors?.[0]?.extensions?.code], [PARTIAL, "GATEWAY_TIMEOUT"]);
    }
  });

  it("leads to 504 after the router's timeout", async (t) => {
    const impatient = await startRouter({
      supergraph,
      config: { traffic_shaping: { router: { timeout: "50ms" } } },
    });
    t.after(impatient.stop);
    reviews.intercept = () => {};

    const { status, errors } = await impatient.post(QUERY);

    assert.deepEqual([status, errors?.[0]?.extensions?.code], [504, "GATEWAY_TIMEOUT"]);
  });

  it("fails nothing by closing idle connections just as they are reused", async () => {
    const used = new WeakSet<Socket>();
    let closed = 0;
    reviews.intercept = ({ socket }, _, proceed) => {
      if (used.has(socket) && ++closed) return socket.destroy();
      used.add(socket);
      return proceed();
    };

    for (const operation of [QUERY, QUERY, QUERY, MUTATION, MUTATION, QUERY]) {
      assert.equal((await router.post(operation)).errors, undefined);
    }
    assert.ok(closed > 0);
  });

  it("is not sent a mutation again after it hangs up", async () => {
    await router.post(QUERY);
    let received = 0;
    reviews.intercept = ({ socket }) => ++received && socket.destroy();

    const { errors } = await router.post(MUTATION);

    assert.deepEqual([errors?.length, received], [1, 1]);
  });

  for (const [status, body] of [
    [503, "<html>secret</html>"],
    [200, "<html>secret</html>"],
    [200, ""],
    [200, "null"],
    [200, '{"secret":1}'],
  ] as const) {
    it(`yields one error, without the body, when it answers ${status} ${body}`, async () => {
      reviews.intercept = (_, res) => res.writeHead(status).end(body);

      const answer = await router.post(QUERY);

      assert.deepEqual([answer.status, answer.data, answer.errors?.length], [200, PARTIAL, 1]);
      assert.doesNotMatch(JSON.stringify(answer.errors), /secret|_entities/);
    });
  }

  it("is hung up on when the client hangs up", async () => {
    const client = new AbortController();
    const closed = new Promise((resolve) => {
      reviews.intercept = (_, res) => {
        resolve(once(res, "close"));
        client.abort();
      };
    });

    const url = `${router.url}?${new URLSearchParams({ query: QUERY })}`;
    await assert.rejects(fetch(url, { signal: client.signal }), { name: "AbortError" });

    await closed;
  });

  it("is hung up on when its answer is too large, announced, endless or compressed", async (t) => {
    const limits = { subgraph: { subgraphs: { reviews: { http_max_response_size: "10kb" } } } };
    const limited = await startRouter({ supergraph, config: { include_subgraph_errors, limits } });
    t.after(limited.stop);
    const large = Buffer.alloc(20_000, " ");
    const answers: NonNullable<TestSubgraph["intercept"]>[] = [
      (_, res) => res.writeHead(200, { "content-length": large.length }).flushHeaders(),
      (_, res) => res.write(large),
      (_, res) => res.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(large)),
    ];

    for (const answer of answers) {
      reviews.intercept = answer;
      const { data, errors } = await limited.post(QUERY);
      assert.deepEqual([data, errors?.[0]?.extensions?.code], [PARTIAL, "SUBREQUEST_HTTP_ERROR"]);
      assert.match(String(errors?.[0]?.message), /more than 10000 bytes/);
    }
  });

  it("cannot fill the router with an entity that appears in many places", async (t) => {
    const limits = { subgraph: { all: { http_max_response_size: "10kb" } } };
    const limited = await startRouter({ supergraph, config: { limits } });
    t.after(limited.stop);
    const data = { _entities: [{ reviews: [{ body: "x".repeat(9000) }] }] };
    reviews.intercept = (_, res) => res.end(JSON.stringify({ data }));
    const places = (...names: string[]) =>
      `{ ${names.map((name) => `${name}: product(id: 1) { reviews { body } }`)} }`;

    assert.deepEqual(codesOf(await limited.post(places("a", "b"))), []);
    assert.deepEqual(codesOf(await limited.post(places("a", "b", "c"))), ["RESPONSE_TOO_LARGE"]);
  });

  it("may compress its answer", async () => {
    const body = gzipSync('{"data":{"addReview":{"body":"Small"}}}');
    reviews.intercept = (_, res) => res.writeHead(200, { "content-encoding": "gzip" }).end(body);

    assert.deepEqual((await router.post(MUTATION)).data, { addReview: { body: "Small" } });
  });
});
