import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  errorCases,
  expectedAnswer,
  FAILING_QUERY,
  failing,
  inPathOrder,
} from "./cases/subgraph-errors.ts";
import { useGraph } from "./support/graph.ts";
import { applyTraffic, counts, evidenceOf } from "./support/pair.ts";
import { products } from "./support/shop.ts";

describe("subgraph errors", () => {
  const graph = useGraph({ products, failing });

  for (const { name, config, error } of errorCases) {
    it(name, async (t) => {
      const { data, errors } = await (await graph.router(t, config)).post(FAILING_QUERY);

      assert.deepEqual({ data, errors: inPathOrder(errors) }, expectedAnswer(error));
    });
  }

  it("refuses rules that contradict each other", async (t) => {
    const start = (rules: object) => graph.router(t, { include_subgraph_errors: rules });

    await assert.rejects(
      start({ all: { allow_extensions_keys: [], deny_extensions_keys: [] } }),
      /include_subgraph_errors.all.\w+_extensions_keys: unknown key/,
    );
    await assert.rejects(
      start({ all: true, subgraphs: { failing: { redact_message: true } } }),
      /subgraphs.failing: must be true or false/,
    );
  });

  it("takes no orders about HTTP from a subgraph's error", async (t) => {
    const router = await graph.router(t, { include_subgraph_errors: { all: true } });
    const extensions = { http: { status: 418, headers: { "set-cookie": "a=b" } } };
    graph.failing.intercept = (_, res) =>
      res.end(JSON.stringify({ errors: [{ message: "No", extensions }] }));

    const { status, headers, data } = await router.post("{ offer }");

    assert.deepEqual([status, headers.get("set-cookie"), data], [200, null, { offer: null }]);
  });

  it("hides nothing from the verdict", async (t) => {
    const router = await graph.router(t);
    await applyTraffic(router, {});

    await router.post(FAILING_QUERY);

    const { all } = (await evidenceOf(router)).arms.test ?? assert.fail();
    assert.deepEqual(counts(all), [1, 0, 1]);
  });

  describe("as an HTTP status", () => {
    const statusFrom = (settings: object) => ({
      http_status_from_errors: { enabled: true, ...settings },
    });

    it("is chosen by a code that clients are not shown", async (t) => {
      const router = await graph.router(t, statusFrom({ codes: { SOLD_OUT: 409 } }));

      const answer = await router.post("{ product(id: 1) { name stock } }");

      assert.equal(answer.status, 409);
      assert.deepEqual(answer.errors, [
        { message: "Subgraph errors redacted", path: ["product", "stock"] },
      ]);
      assert.equal(answer.extensions, undefined);
      assert.equal((await router.post("{ products { name } }")).status, 200);
    });

    it("is 400 for a client's mistake, and still 200 for a miss of APQ", async (t) => {
      const router = await graph.router(t, statusFrom({}));
      const extensions = { persistedQuery: { version: 1, sha256Hash: "0" } };

      assert.equal((await router.post("{ nothing }", { accept: "application/json" })).status, 400);
      assert.equal((await router.post({ extensions })).status, 200);
    });

    it("is 500 by default, which the verdict still counts as a GraphQL error", async (t) => {
      const stable = await graph.router(t, {}, { release: "stable" });
      const canary = await graph.router(t, statusFrom({}), { release: "canary" });
      const to = { release: "canary", url: canary.peerOrigin };
      await applyTraffic(stable, { routes: { stable: { to, weight: 100 } } });

      assert.equal((await stable.post("{ offer }")).status, 500);

      const { all } = (await evidenceOf(stable)).arms.canary ?? assert.fail();
      assert.deepEqual(counts(all), [1, 0, 1]);
    });
  });
});
