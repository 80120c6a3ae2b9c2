import assert from "node:assert/strict";
import { after, before, beforeEach, it } from "node:test";
import { eventually } from "../support/eventually.ts";
import {
  applyTraffic,
  counts,
  describeFront,
  evidenceOf,
  fail,
  type Pair,
  startPair,
  times,
  writeTraffic,
} from "../support/pair.ts";
import { post, startRouter } from "../support/router.ts";

const JOIN = "query Join { products { reviews { body } } }";

describeFront("weighted traffic", (start) => {
  let pair: Pair;
  const revision = async (headers?: Record<string, string>) =>
    (await pair.stable.post("{ revision }", headers)).data?.revision;

  before(async () => {
    pair = await startPair({}, start);
  });
  beforeEach(() => pair.reset());
  after(() => pair.stop());

  it("splits requests, and counts each once in the arm that served it", async () => {
    await pair.route({ weight: 50 });
    await applyTraffic(pair.canary, {});

    const served = await times(60, () => revision());

    for (const release of ["stable", "canary"] as const) {
      const count = served.filter((each) => each === release).length;
      const { all } = await pair.arm(release);
      assert.deepEqual(counts(all), [count, 0, 0]);
      assert.equal(
        Object.values(all.latency).reduce((a, b) => a + b),
        count,
      );
    }
    assert.deepEqual((await evidenceOf(pair.canary)).arms, {});
  });

  it("passes on GET requests, and keeps the routers' own header from clients", async () => {
    await pair.route({ weight: 100 });

    const response = await fetch(`${pair.stable.url}?query={revision}`, {
      headers: { "content-type": "application/json" },
    });

    assert.deepEqual(await response.json(), { data: { revision: "canary" } });
    assert.equal(response.headers.get("x-tandem-report"), null);
  });

  it("never hands on a request that came from a peer", async () => {
    await pair.route({ weight: 100, handover: true });

    const { data } = await post(`${pair.stable.peerOrigin}/graphql`, "{ revision }");

    assert.deepEqual(data, { revision: "stable" });
    assert.deepEqual((await pair.evidence()).arms, {});
  });

  it("keeps new fields and enum values unpublished, and out of the evidence", async () => {
    await pair.route({ weight: 100 });
    const query = "query($tone: Tone) { revision(tone: $tone) }";

    const answers = await Promise.all([
      pair.stable.post("{ novelty }"),
      pair.stable.post({ query, variables: { tone: "FANCY" } }),
      pair.stable.post('{ __type(name: "Query") { fields { name } } }'),
    ]);

    assert.ok(answers[0].errors && answers[1].errors);
    assert.doesNotMatch(JSON.stringify(answers[2]), /novelty/);
    assert.deepEqual(pair.canaryReviews.requests, []);
    assert.deepEqual((await pair.evidence()).arms, {});
  });

  for (const [kind, sticky, headersOf] of [
    ["header", { header: "X-User" }, (user: number) => ({ "x-user": `${user}` })],
    [
      "cookie",
      { cookie: "sid" },
      (user: number) => ({ cookie: `xsid=${Math.random()}; sid=${user}` }),
    ],
  ] as const) {
    it(`pins both arms by ${kind}, and keeps canary users as the weight rises`, async () => {
      const arms = () => times(24, (user) => revision(headersOf(user)));
      await pair.route({ weight: 30, sticky });
      const first = await arms();
      assert.deepEqual(new Set(first), new Set(["stable", "canary"]));
      assert.deepEqual(await arms(), first);

      await pair.route({ weight: 70, sticky });
      const later = await arms();

      assert.notDeepEqual(later, first);
      assert.ok(first.every((arm, user) => arm === "stable" || later[user] === "canary"));
    });
  }

  it("tells apart requests to changed subgraphs, operations and mutations", async () => {
    await pair.route({ weight: 100 });
    pair.canaryReviews.body = fail;

    await pair.stable.post(JOIN);
    await pair.stable.post('{ product(id: "secret-1") { name } }');
    await pair.stable.post('{ product(id: "secret-2") { name } }');
    await pair.stable.post("mutation Add { addReview }");

    const { all, changed, mutations, operations } = await pair.arm("canary");
    assert.deepEqual([all, changed, mutations].map(counts), [
      [4, 0, 2],
      [2, 0, 2],
      [1, 0, 1],
    ]);
    assert.deepEqual(
      Object.entries(operations).map(([key, { requests }]) => [
        key.replace(/~\w{8}$/, ""),
        requests,
      ]),
      [
        ["Join", 1],
        ["anonymous", 2],
        ["Add", 1],
      ],
    );
  });

  it("counts everything, validation rejections too, when it has no route", async () => {
    await pair.route(undefined);

    await pair.stable.post("{ revision }");
    await pair.stable.post("{ novelty }");

    assert.deepEqual(counts((await pair.arm("stable")).changed), [2, 0, 1]);
  });

  it("records no latency during the warm-up", async () => {
    await pair.route({ weight: 100 }, { latencyFrom: "2999-01-01T00:00:00Z" });

    await revision();

    const { requests, latency } = (await pair.arm("canary")).all;
    assert.deepEqual([requests, latency], [1, {}]);
  });

  it("does not count a request in an epoch that began after it", async () => {
    await pair.route({ weight: 100 });
    const arrived = Promise.withResolvers<() => void>();
    pair.canaryReviews.intercept = (_req, _res, proceed) => arrived.resolve(proceed);
    const answer = revision();
    const proceed = await arrived.promise;

    await pair.route({ weight: 100 });
    proceed();

    assert.equal(await answer, "canary");
    assert.deepEqual((await pair.evidence()).arms, {});
  });

  it("keeps the last good traffic file when given a bad one", async () => {
    await pair.route({ weight: 100 });

    writeTraffic(pair.stable, '{"formatVersion": 1, "routes": {"stable": {"weight": 0}}}');

    await eventually(() =>
      assert.match(JSON.stringify(pair.stable.logs), /routes.stable.to: is required/),
    );
    assert.equal(await revision(), "canary");
  });

  it("exports metrics labelled by release", async () => {
    await pair.route({ weight: 100 });
    await revision();

    const text = await (await fetch(`${pair.canary.adminOrigin}/metrics`)).text();

    assert.match(
      text,
      /^tandem_router_requests_total\{operation_type="query",outcome="ok",release="canary"\} [1-9]/m,
    );
    // Only an engine sees requests to subgraphs.
    if (start !== startRouter) return;
    assert.match(
      text,
      /^tandem_router_subgraph_request_duration_seconds_count\{.*subgraph="reviews".*\} [1-9]/m,
    );
  });
});
