import assert from "node:assert/strict";
import { after, before, beforeEach, it } from "node:test";
import { MAX_COPIES_IN_FLIGHT } from "../../src/front/copies/mirror.ts";
import { eventually } from "../support/eventually.ts";
import { counts, describeFront, fail, type Pair, startPair, times } from "../support/pair.ts";
import { startRouter } from "../support/router.ts";
import { closedOrigin } from "../support/subgraph.ts";

const QUERY = `{ product(id: 1) { opinions: reviews { ...Parts } } }
  fragment Parts on Review { text: body rating }`;
const GOOD = { product: { opinions: [{ text: "Fine", rating: 4 }] } };

describeFront("mirroring", (start) => {
  let pair: Pair;
  const compared = (count: number) =>
    eventually(async () => {
      const { mirror } = await pair.evidence();
      assert.equal(mirror.compared, count);
      return mirror;
    });

  before(async () => {
    pair = await startPair({}, start);
  });
  beforeEach(async () => {
    pair.reset();
    await pair.route({ mirror: 100, fallback: { timeoutMillis: 60_000 } });
  });
  after(() => pair.stop());

  it("counts the canary's errors, which no client sees", async () => {
    pair.canaryReviews.body = fail;

    const { data, errors } = await pair.stable.post(QUERY);

    assert.deepEqual([data, errors], [GOOD, undefined]);
    assert.deepEqual(counts((await eventually(() => pair.arm("canary"))).changed), [1, 0, 1]);
    assert.deepEqual(counts((await pair.arm("stable")).changed), [1, 0, 0]);
  });

  it("never copies a mutation, and leaves it out of both arms", async () => {
    await pair.stable.post("mutation { addReview }");
    await pair.stable.post(QUERY);

    assert.equal((await compared(1)).differing, 0);
    assert.deepEqual([pair.stableReviews.added, pair.canaryReviews.added], [1, 0]);
    assert.equal((await pair.arm("stable")).all.requests, 1);
  });

  it("reports a difference by coordinate and never by value, and discounts noise", async () => {
    let tick = 0;
    pair.canaryReviews.body = () => "a private value";
    pair.stableReviews.rating = pair.canaryReviews.rating = () => tick++;

    await times(3, () => pair.stable.post(QUERY));

    const { differing, differences } = await compared(3);
    assert.deepEqual([differing, differences], [3, { "Review.body": 3 }]);
    assert.doesNotMatch(JSON.stringify([await pair.evidence(), pair.stable.logs]), /private/);
    assert.equal((await pair.arm("stable")).all.requests, 3);
  });

  it("counts each watched subgraph apart, also when the canary gives no answer", async () => {
    const watchedSubgraphs = ["reviews", "products"];
    const to = { release: "canary", url: await closedOrigin() };
    await pair.route({ mirror: 100, to }, { watchedSubgraphs });

    await pair.stable.post(QUERY);
    await pair.stable.post("{ revision }");

    await eventually(async () => {
      const { reviews, products } = (await pair.arm("canary")).subgraphs;
      assert.deepEqual([reviews?.httpFailures, products?.httpFailures], [2, 1]);
    });
  });

  it("takes lost data for a failure, also in a field whose value varies", async () => {
    let tick = 0;
    pair.stableReviews.rating = () => tick++;
    pair.canaryReviews.rating = () => null;

    await pair.stable.post(QUERY);

    const { losses } = await compared(1);
    assert.deepEqual(losses, { "Review.rating": 1 });
    assert.equal((await pair.arm("canary")).subgraphs.reviews?.lostData, 1);
  });

  it("reports a loss that is expected as a difference, and asks nobody again", async () => {
    await pair.route({ mirror: 100 }, { expectedDifferences: ["Review.rating"] });
    pair.canaryReviews.rating = () => null;

    await pair.stable.post(QUERY);

    assert.deepEqual((await compared(1)).differences, { "Review.rating": 1 });
    assert.equal((await pair.arm("canary")).all.lostData, 0);
    assert.equal(pair.stableReviews.requests.length, 1);
  });

  it("stops asking stable again about a field that is known to vary", async () => {
    let tick = 0;
    pair.stableReviews.rating = pair.canaryReviews.rating = () => tick++;

    for (let sent = 1; sent <= 10; sent++) {
      await pair.stable.post(QUERY);
      await eventually(async () => {
        const { compared, backedOff } = (await pair.evidence()).mirror;
        assert.equal(compared + backedOff, sent);
      });
    }

    assert.ok(pair.stableReviews.requests.length <= 16);
    assert.equal((await pair.evidence()).mirror.differing, 0);
  });

  // Beside another engine, it is that engine's to pass the mark on.
  if (start === startRouter)
    it("marks copies for subgraphs, and believes no client's mark", async () => {
      await pair.stable.post(QUERY, { "x-tandem-copy": "test" });

      await compared(1);
      const marks = [pair.stableReviews, pair.canaryReviews].map(
        ({ requests }) => requests[0]?.headers["x-tandem-copy"],
      );
      assert.deepEqual(marks, [undefined, "mirror"]);
    });

  it("copies no query that selects a field which must never run twice", async () => {
    await pair.route({ mirror: 100 }, { neverRepeat: ["Review.body"] });

    await pair.stable.post(QUERY);
    await pair.stable.post("{ product(id: 1) { reviews { rating } } }");

    await compared(1);
    assert.equal(pair.canaryReviews.requests.length, 1);
    assert.deepEqual((await pair.evidence()).exercised.sort(), [
      "Product.reviews",
      "Query.product",
      "Review.rating",
    ]);
  });

  it("answers clients while the canary hangs, and drops copies past its bound", async () => {
    const held: (() => void)[] = [];
    pair.canaryReviews.intercept = (_req, _res, proceed) => held.push(proceed);

    // Not a fixed number, since on a busy machine stable backs off and copies only some.
    while ((await pair.evidence()).mirror.dropped === 0)
      assert.equal((await pair.stable.post("{ revision }")).data?.revision, "stable");

    await eventually(async () => assert.equal(held.length, MAX_COPIES_IN_FLIGHT));
    pair.canaryReviews.intercept = undefined;
    for (const proceed of held) proceed();
    await compared(MAX_COPIES_IN_FLIGHT);
  });
});
