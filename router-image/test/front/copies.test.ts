import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { buildSchema, parse } from "graphql";
import { credentialsTest } from "../../src/front/copies/credentials.ts";
import { compareAnswers } from "../../src/front/copies/differences.ts";
import { Losses } from "../../src/front/copies/losses.ts";
import { Memory } from "../../src/front/copies/memory.ts";
import { StablePace } from "../../src/front/copies/stable-pace.ts";
import { selectedFields } from "../../src/front/fields/selected-fields.ts";
import { operationOf } from "../../src/operations/operation.ts";

const schema = buildSchema(`
  type Query { items(id: Int, currency: String): [Item] node: Node }
  interface Node { code: String }
  type Item implements Node { code: String tags: [String] }`);
const operation = (text: string) => operationOf(parse(text)) ?? assert.fail();

function seeded(seed: number) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

describe("lost data", () => {
  const items = operation("{ items { code tags } }");
  const compare = (left: unknown, right: unknown) =>
    compareAnswers(schema, items, { items: left }, { items: right });

  for (const [name, left, right, lost] of [
    ["a null", [{ code: "a" }], [{ code: null }], ["Item.code"]],
    ["a missing field", [{ code: "a" }], [{}], ["Item.code"]],
    ["an empty list", [{ code: "a" }], [], ["Query.items"]],
    ["a null in a list of objects", [{ code: "a" }], [null], ["Query.items"]],
    ["a null in a list of scalars", [{ tags: ["a"] }], [{ tags: [null] }], ["Item.tags"]],
    ["a new order", [{ code: "a" }, { code: null }], [{ code: null }, { code: "a" }], []],
    ["a shorter list", [{ code: "a" }, { code: "b" }], [{ code: "a" }], []],
    ["an empty list for a null", null, [], []],
    ["an empty text", [{ code: "a" }], [{ code: "" }], []],
  ] as const) {
    it(`is ${lost.length > 0 ? "" : "not "}${name}`, () =>
      assert.deepEqual([...compare(left, right).lost], lost));
  }

  async function lossesIn(random: () => number, onStable: number, onCanary: number) {
    const answer = (rate: number) => [{ code: random() < rate ? null : "a" }];
    const ask = async () => compare(answer(onStable), answer(onCanary));
    const losses = new Losses();
    let count = 0;
    for (let copy = 0; copy < 200; copy++) count += (await losses.confirm(await ask(), ask)).length;
    return count;
  }

  it("is not a field that is null at random on both releases", async () => {
    const random = seeded(17);
    for (const rate of [0.02, 0.1, 0.5, 0.9])
      for (let run = 0; run < 25; run++) assert.ok((await lossesIn(random, rate, rate)) < 5);
  });

  it("is a field that only the canary leaves null at random", async () =>
    assert.ok((await lossesIn(seeded(17), 0, 0.3)) > 30));
});

describe("the memory of queries", () => {
  function add(memory: Memory, query: string, variables = {}) {
    const body = JSON.stringify({ query, variables });
    const repeatable = () => ({ method: "POST", search: "", headers: {}, body });
    memory.add({ operation: operation(query), variables, headers: {}, repeatable }, [], Date.now());
  }
  const newMemory = () => new Memory(() => ({ maxAgeSeconds: 3600 }), {});

  it("keeps a rare constant among many requests for one operation", () => {
    const memory = newMemory();
    const query = "query($id: Int, $c: String) { items(id: $id, currency: $c) { code } }";

    for (let id = 0; id < 150; id++) add(memory, query, { id, c: id === 2 ? "JPY" : "EUR" });

    assert.deepEqual(
      memory.recall().map(({ request }) => JSON.parse(String(request.body)).variables.id),
      [2, 147, 148, 149],
    );
  });

  it("reads only a sample of a busy operation, also if it keeps none of it", (test) => {
    test.mock.method(performance, "now", () => 1000);
    const headers = { authorization: "Bearer a" };
    const repeatable = test.mock.fn(() => ({ method: "GET", search: "", headers, body: "" }));
    const request = {
      operation: operation("{ node { code } }"),
      variables: {},
      headers,
      repeatable,
    };
    const memory = newMemory();

    for (let count = 0; count < 1000; count++) memory.add(request, [], Date.now());

    assert.deepEqual([memory.recall(), repeatable.mock.callCount()], [[], 200]);
  });

  it("is bounded in queries and in bytes", () => {
    const [small, large] = [newMemory(), newMemory()];

    for (let index = 0; index < 2100; index++) add(small, `query Q${index} { node { code } }`);
    for (let index = 0; index < 200; index++)
      add(large, `query Q${index} { node { code } }`, { text: "x".repeat(30_000) });
    add(large, "query Huge { node { code } }", { text: "x".repeat(70_000) });

    assert.equal(small.recall().length, 2048);
    assert.ok(large.recall().length < 140);
    assert.ok(large.recall().every(({ operationName }) => operationName !== "Huge"));
  });

  for (const config of [
    { authentication: { router: { jwt: { header_name: "X-Who" } } } },
    { authentication: { router: { jwt: { sources: [{ type: "header", name: "X-Who" }] } } } },
    { jwt: { lookup_locations: [{ source: "header", name: "X-Who" }] } },
  ]) {
    it(`takes the token's place from ${JSON.stringify(config)}`, () => {
      const request = { method: "GET", search: "", headers: { "x-who": "a" }, body: undefined };
      assert.deepEqual(
        [credentialsTest(config)(request), credentialsTest({})(request)],
        [true, false],
      );
    });
  }
});

it("finds a field that must not be repeated through an interface, either way", () => {
  for (const text of ["{ node { code } }", "{ items { code } }"])
    for (const field of ["Node.code", "Item.code"])
      assert.ok(selectedFields(schema, operation(text)).has(field));
});

describe("the back-off", () => {
  /** Two minutes of 100 queries a second, on a subgraph with a queue. Copies begin after 10 seconds. */
  function run(capacity: number, ownMillis: (random: () => number) => number = () => 5) {
    const [pace, random] = [new StablePace(), seeded(5)];
    const total = { copies: 0, failures: 0 };
    let busyUntil = 0;
    const call = (now: number) => {
      if (busyUntil - now > 2000) return undefined;
      busyUntil = Math.max(busyUntil, now) + 1000 / capacity;
      return busyUntil - now + ownMillis(random);
    };
    for (let now = 0; now < 130_000; now += 10) {
      const millis = call(now);
      if (millis === undefined) total.failures++;
      pace.observe("op", millis ?? 0, millis === undefined, now);
      if (now < 10_000 || random() >= pace.share(now)) continue;
      pace.copied(now);
      call(now);
      total.copies++;
    }
    return total;
  }

  it("keeps a subgraph with little room from failing clients, and still sends copies", () => {
    const { copies, failures } = run(120);
    assert.equal(failures, 0);
    assert.ok(copies > 600, `${copies} copies`);
  });

  it("holds few copies back where there is room, even if latency has a long tail", () => {
    assert.equal(run(1000).copies, 12_000);
    assert.ok(run(1000, (random) => 10 / (random() + 0.01)).copies > 10_000);
  });
});
