import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { encodeReport, REPORT_HEADER } from "../src/front/evidence/report.ts";
import { useGraph } from "./support/graph.ts";
import { applyTraffic, counts, evidenceOf } from "./support/pair.ts";
import { products } from "./support/shop.ts";

const NAMES = "query Private { products { name } }";
const ALL_WELL = encodeReport({ millis: 1, errors: false, subgraphs: [] });

describe("what is only for the operator and for other routers", () => {
  const graph = useGraph({ products });

  it("is on no port but the admin port", async (t) => {
    const router = await graph.router(t);
    await router.post(NAMES);
    assert.match(await (await fetch(`${router.adminOrigin}/usage`)).text(), /Private/);

    for (const origin of [new URL(router.url).origin, router.peerOrigin]) {
      for (const path of ["/usage", "/evidence", "/metrics", "/readyz"]) {
        const response = await fetch(origin + path);

        assert.deepEqual([response.status, await response.text()], [404, ""], path);
      }
    }
  });

  it("does not make a peer of a client that sends the routers' header", async (t) => {
    const router = await graph.router(t, {
      headers: { all: { request: [{ propagate: { matching: ".*" } }] } },
    });
    await applyTraffic(router, {});

    const { headers } = await router.post(
      { query: NAMES, extensions: { fromPeer: true } },
      { [REPORT_HEADER]: ALL_WELL },
    );

    assert.equal(headers.get(REPORT_HEADER), null);
    assert.equal(graph.products.requests[0]?.headers[REPORT_HEADER], undefined);
    assert.equal((await evidenceOf(router)).arms.test?.all.requests, 1);
    assert.match(await (await fetch(`${router.adminOrigin}/usage`)).text(), /Private/);
  });

  it("lets neither a client nor a subgraph vouch for a failing canary", async (t) => {
    const everything = [{ propagate: { matching: ".*" } }];
    const config = { headers: { all: { request: everything, response: everything } } };
    const canary = await graph.router(t, config, { release: "canary" });
    const stable = await graph.router(t, config, { release: "stable" });
    const to = { release: "canary", url: canary.peerOrigin };
    await applyTraffic(stable, { routes: { stable: { to, weight: 100 } } });
    graph.products.intercept = (_, res) =>
      res.setHeader(REPORT_HEADER, ALL_WELL).end('{"errors":[{"message":"No"}]}');

    const { headers } = await stable.post(NAMES, { [REPORT_HEADER]: ALL_WELL });

    const { all } = (await evidenceOf(stable)).arms.canary ?? assert.fail();
    assert.deepEqual(counts(all), [1, 0, 1]);
    assert.equal(headers.get(REPORT_HEADER), null);
    assert.equal((await canary.post(NAMES)).headers.get(REPORT_HEADER), null);
  });
});
