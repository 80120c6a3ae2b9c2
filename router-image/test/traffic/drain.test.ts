import assert from "node:assert/strict";
import { after, before, beforeEach, it } from "node:test";
import { eventually } from "../support/eventually.ts";
import { counts, describeFront, type Pair, startPair, times } from "../support/pair.ts";
import { spawnRouter, startRouter } from "../support/router.ts";

describeFront("draining", (start) => {
  let pair: Pair;

  before(async () => {
    pair = await startPair({}, start);
  });
  beforeEach(() => pair.reset());
  after(() => pair.stop());

  function holdNextRequest(): Promise<() => void> {
    return new Promise((resolve) => {
      pair.stableReviews.intercept = (_req, _res, proceed) => {
        pair.stableReviews.intercept = undefined;
        resolve(proceed);
      };
    });
  }

  it("on SIGTERM fails readiness, closes its port, and finishes the request in flight", async () => {
    const router = await spawnRouter({ supergraph: pair.supergraphs.stable });
    const held = holdNextRequest();
    const inFlight = router.post("{ product(id: 1) { reviews { body } } }");
    const proceed = await held;

    const stopped = router.stop();
    await eventually(() => assert.rejects(router.post("{ revision }")));
    assert.equal((await fetch(`${router.adminOrigin}/readyz`)).status, 503);
    assert.equal((await fetch(`${router.adminOrigin}/healthz`)).status, 200);
    proceed();

    const { data, headers } = await inFlight;
    assert.deepEqual(data, { product: { reviews: [{ body: "Fine" }] } });
    assert.equal(headers.get("connection"), "close");
    await stopped;
  });

  it("gives up on a request that outlasts the drain timeout", async () => {
    const env = { TANDEM_DRAIN_TIMEOUT_SECONDS: "0.05" };
    const router = await startRouter({ supergraph: pair.supergraphs.stable, env });
    const held = holdNextRequest();
    const cutOff = assert.rejects(router.post("{ revision }"));
    await held;

    await router.stop();

    await cutOff;
    assert.match(JSON.stringify(router.logs), /The drain timed out/);
  });

  it("fails no query or mutation when the canary stops under load", async () => {
    const env = { TANDEM_DRAIN_DELAY_SECONDS: "0.5" };
    const canary = await startRouter({ supergraph: pair.supergraphs.canary, env });
    await pair.route({
      weight: 100,
      fallback: { timeoutMillis: 60_000 },
      to: { release: "canary", url: canary.peerOrigin },
    });
    let mutations = 0;
    const load = times(4, async (worker) => {
      const query = worker % 2 ? "mutation { revision: addReview }" : "{ revision }";
      for (let served: unknown; served !== "stable"; ) {
        const { data, errors } = await pair.stable.post(query);
        assert.equal(errors, undefined);
        mutations += worker % 2;
        served = data?.revision;
      }
    });
    await eventually(() => assert.ok(pair.canaryReviews.added > 2));

    await Promise.all([canary.stop(), load]);

    assert.equal(pair.canaryReviews.added + pair.stableReviews.added, mutations);
    assert.equal(counts((await pair.arm("canary")).all)[1], 4);
  });
});
