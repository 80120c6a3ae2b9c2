import assert from "node:assert/strict";
import { after, before, beforeEach, it } from "node:test";
import { describeFront, type Pair, startPair } from "../support/pair.ts";
import { closedOrigin } from "../support/subgraph.ts";

const optIn = { header: "X-Canary", value: "always" };

describeFront("handover and opt-in", (start) => {
  let pair: Pair;

  before(async () => {
    pair = await startPair({}, start);
  });
  beforeEach(() => pair.reset());
  after(() => pair.stop());

  it("lets a tester reach new fields at weight 0, without counting it", async () => {
    await pair.route({ weight: 0, optIn });

    const tester = await pair.stable.post("{ revision novelty }", { "x-canary": "always" });
    const other = await pair.stable.post("{ revision }", { "x-canary": "never" });

    assert.deepEqual(
      [tester.data, other.data],
      [{ revision: "canary", novelty: null }, { revision: "stable" }],
    );
    assert.equal(tester.headers.get("x-tandem-report"), null);
    assert.deepEqual(Object.keys((await pair.evidence()).arms), ["stable"]);
  });

  it("hands over everything, and asks the client to reconnect", async () => {
    await pair.route({ handover: true });

    const { data, headers } = await pair.stable.post("{ revision novelty }");

    assert.deepEqual(data, { revision: "canary", novelty: null });
    assert.equal(headers.get("connection"), "close");
  });

  it("answers locally if the new release refuses the connection", async () => {
    await pair.route({ handover: true, to: { release: "canary", url: await closedOrigin() } });

    assert.deepEqual((await pair.stable.post("mutation { addReview }")).data, {
      addReview: "stable",
    });
  });

  it("tells a tester when the canary is unreachable", async () => {
    await pair.route({ optIn, to: { release: "canary", url: await closedOrigin() } });

    assert.equal((await pair.stable.post("{ revision }", { "x-canary": "always" })).status, 502);
  });
});
