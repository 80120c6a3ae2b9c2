import assert from "node:assert/strict";
import { describe, it, type TestContext } from "node:test";
import { defineFeature, type Yoga } from "../src/feature.ts";
import { codesOf, graphqlWs } from "./support/clients.ts";
import { useGraph } from "./support/graph.ts";

const node = { name: "n", next: null };
const tree = {
  sdl: `
    type Query {
      node: Node
      nodes(first: Int, last: Int): [Node] @listSize(slicingArguments: ["first", "last"])
      page(first: Int = 4): Page @listSize(slicingArguments: ["first"], sizedFields: ["items"])
      few: [Node] @listSize(assumedSize: 3)
      any: [Node]
      grid: [[Node]]
      find(filter: Filter, fuzzy: Boolean @cost(weight: 7)): String
      gem: Gem
    }
    type Mutation { touch: Node }
    type Node { name: String next: Node rank: Int @cost(weight: 5) }
    type Gem @cost(weight: 20) { name: String }
    type Page { items: [Node] }
    input Filter { and: [Filter] text: String @cost(weight: 3) }`,
  resolvers: { Query: { node: () => node } },
};

const nested = (depth: number) =>
  `{ node ${"{ next ".repeat(depth - 2)}{ name }${" }".repeat(depth - 1)}`;

const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index)).join(" ");

describe("limits", () => {
  const graph = useGraph({ tree });

  for (const [key, code, within, past] of [
    [
      "max_depth",
      "MAX_DEPTH_LIMIT",
      "{ node { ... { next { name } } } }",
      "{ node { ...F } } fragment F on Node { next { next { name } } }",
    ],
    [
      "max_height",
      "MAX_HEIGHT_LIMIT",
      "{ node { name name rank } }",
      "{ node { name a: name rank } }",
    ],
    [
      "max_aliases",
      "MAX_ALIASES_LIMIT",
      "{ a: node { b: name c: name } }",
      "{ a: node { ...F } b: node { ...F } } fragment F on Node { c: name }",
    ],
    [
      "max_root_fields",
      "MAX_ROOT_FIELDS_LIMIT",
      "{ a: find b: find node { name rank } }",
      "{ a: find ... { b: find c: find find } }",
    ],
  ] as const) {
    it(`${key} admits an operation at the limit and refuses one past it, on any transport`, async (t) => {
      const router = await graph.router(t, { limits: { [key]: 3 }, subscription: {} });

      const refusal = await router.post(past);

      assert.deepEqual([refusal.status, codesOf(refusal)], [400, [code]]);
      assert.deepEqual((await graphqlWs(router.url, { query: past }).all()).map(codesOf), [[code]]);
      assert.deepEqual(graph.tree.requests, []);
      assert.equal((await router.post(within)).errors, undefined);
    });
  }

  it("only logs with warn_only", async (t) => {
    const router = await graph.router(t, { limits: { router: { max_depth: 1, warn_only: true } } });

    assert.deepEqual((await router.post(nested(2))).data, { node: { name: "n" } });
    assert.ok(router.logs.some(({ code }) => code === "MAX_DEPTH_LIMIT"));
  });

  it("by default refuse what would exhaust the router, which serves on", async (t) => {
    const router = await graph.router(t);
    const doubling = Array.from(
      { length: 40 },
      (_, i) => `fragment F${i} on Node { a: next { ...F${i + 1} } b: next { ...F${i + 1} } }`,
    );
    const chain = Array.from(
      { length: 1200 },
      (_, i) => `fragment F${i} on Node{next{...F${i + 1}}}`,
    );

    for (const [query, code] of [
      [nested(201), "GRAPHQL_PARSE_FAILED"],
      [`{ find(filter: ${"[".repeat(5000)}) }`, "GRAPHQL_PARSE_FAILED"],
      [`{ ${"find ".repeat(15_000)} }`, "GRAPHQL_PARSE_FAILED"],
      [`{ ${"a".repeat(1001)}: find }`, "GRAPHQL_PARSE_FAILED"],
      [
        `${times(1000, (i) => `query Q${i} { ...F }`)} fragment F on Query { ${times(1000, (i) => `a${i}: find`)} }`,
        "MAX_RECURSIVE_SELECTIONS_EXCEEDED",
      ],
      [
        `${times(500, (i) => `query Q${i}($f: Filter) { ...F }`)} fragment F on Query { find(filter: {and: [${"$f ".repeat(500)}]}) }`,
        "MAX_RECURSIVE_SELECTIONS_EXCEEDED",
      ],
      [
        `{ node { ...F0 } } ${doubling.join(" ")} fragment F40 on Node { name }`,
        "MAX_RECURSIVE_SELECTIONS_EXCEEDED",
      ],
      [`{ node { ...F0 } } ${chain.join(" ")} fragment F1200 on Node { name }`, "MAX_DEPTH_LIMIT"],
    ] as const) {
      const operationName = /^query (\w+)/.exec(query)?.[1];
      const refusal = await router.post({ query, operationName });
      assert.deepEqual(codesOf(refusal), [code], query.slice(0, 60));
    }
    const deepest = await router.post(nested(200));
    assert.deepEqual([deepest.errors, deepest.data], [undefined, { node: { next: null } }]);
  });

  it("admit the many fragments of a large app", async (t) => {
    const router = await graph.router(t);
    const fragments = times(800, (i) => `fragment F${i} on Node { name next { name } }`);

    const { data } = await router.post(
      `{ node { ${times(800, (i) => `...F${i}`)} } } ${fragments}`,
    );

    assert.deepEqual(data, { node });
  });

  it("refuse fields that cannot be merged", async (t) => {
    const router = await graph.router(t);

    const refusal = await router.post("{ node { a: name } node { a: rank } }");

    assert.deepEqual(codesOf(refusal), ["GRAPHQL_VALIDATION_FAILED"]);
    assert.deepEqual(graph.tree.requests, []);
  });

  it("spend less on explaining errors as they get more or the text longer", async (t) => {
    const router = await graph.router(t, { supergraph: { introspection: true } });
    const errorsOf = async (query: string) => (await router.post(query)).errors ?? [];
    const many = `{ ${times(200, (i) => `a${i}: nod`)} }`;

    assert.match(String((await errorsOf("{ nod }"))[0]?.message), /Did you mean "node"/);
    assert.doesNotMatch(String((await errorsOf(many))[0]?.message), /Did you mean/);
    assert.equal((await errorsOf(many)).length, 100 + 1);
    assert.equal((await errorsOf(many.padStart(1_000_000))).length, 2 + 1);
  });

  it("limit the depth of introspection unless told not to", async (t) => {
    const deep = `{ __type(name: "Gem") ${"{ fields { type ".repeat(3)} { name } ${"} }".repeat(3)} }`;
    const config = { supergraph: { introspection: true } };
    const limited = await graph.router(t, config);
    const free = await graph.router(t, { ...config, limits: { introspection_max_depth: false } });

    assert.deepEqual(codesOf(await limited.post(deep)), ["GRAPHQL_VALIDATION_FAILED"]);
    assert.equal((await free.post(deep)).errors, undefined);
  });

  it("count a request's headers if told to", async (t) => {
    const router = await graph.router(t, { limits: { http1_max_request_headers: 20 } });
    const headers = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`x-${i}`, "1"]));

    assert.equal((await router.post("{ find }", headers)).status, 431);
    assert.equal((await router.post("{ find }")).status, 200);
  });

  it("refuse a large body, whether or not its length is announced", async (t) => {
    const router = await graph.router(t, { limits: { http_max_request_bytes: 100 } });
    const json = (length: number) => '{"query":"{ node { name } }"}'.padEnd(length);
    const statusOf = async (body: BodyInit) => {
      const init = {
        method: "POST",
        headers: { "content-type": "application/json" },
        body,
        duplex: "half",
      };
      return (await fetch(router.url, init)).status;
    };

    for (const [length, status] of [
      [100, 200],
      [101, 413],
    ] as const) {
      assert.equal(await statusOf(json(length)), status);
      assert.equal(await statusOf(new Blob([json(length)]).stream()), status);
    }
  });

  async function parserWith(t: TestContext, config: object) {
    let yoga: Yoga | undefined;
    const spy = defineFeature({
      setUp: (router) =>
        router.beforeReady(() => {
          yoga = router.yoga;
        }),
    });
    await graph.router(t, config, { features: [spy] });
    return (text: string) => yoga?.getEnveloped({}).parse(text);
  }

  it("keep as many documents parsed as in_memory.limit says", async (t) => {
    const cache = { in_memory: { limit: 2 } };
    const parse = await parserWith(t, { supergraph: { query_planning: { cache } } });
    const [first, second] = ["{ a: find }", "{ b: find }", "{ c: find }"].map(parse);

    assert.equal(parse("{ b: find }"), second);
    assert.notEqual(parse("{ a: find }"), first);
  });

  it("keep a document parsed until large ones need its room", async (t) => {
    const parse = await parserWith(t, {});
    const first = parse("{ find }");
    assert.ok(first && parse("{ find }") === first);

    for (let count = 0; count < 40; count++) parse(`{ a${count}: find }`.padEnd(1_900_000));

    assert.notEqual(parse("{ find }"), first);
  });

  it("forbid mutations if told to", async (t) => {
    const router = await graph.router(t, { forbid_mutations: true });

    assert.deepEqual(codesOf(await router.post("mutation { touch { name } }")), [
      "MUTATION_FORBIDDEN",
    ]);
    assert.equal((await router.post(nested(2))).errors, undefined);
  });

  describe("on cost", () => {
    const costing = (max: number, mode = "enforce") => ({
      demand_control: {
        enabled: true,
        mode,
        strategy: { static_estimated: { list_size: 10, max } },
      },
    });

    it("follow @cost and @listSize, and run nothing that is too expensive", async (t) => {
      const router = await graph.router(t, costing(0));

      for (const [query, cost, variables] of [
        ["{ node { name next { rank } } }", 7],
        ["{ gem { name } }", 20],
        ["{ any { name } few { name } grid { name } }", 113],
        ["{ any { ...F } } fragment F on Node { rank }", 60],
        ["query($n: Int) { nodes(last: $n) { next { name } } }", 100, { n: 50 }],
        ["{ nodes(first: -9) { name } gem { name } }", 20],
        ["{ page { items { name } } }", 5],
        ["{ node { rank @skip(if: true) } }", 1],
        [
          "query($f: Filter) { find(filter: $f, fuzzy: true) }",
          16,
          { f: { and: [{ text: "a" }, { text: "b" }] } },
        ],
        ["mutation { touch { name } }", 11],
      ] as const) {
        const { errors } = await router.post({ query, variables });

        const expected = {
          code: "COST_ESTIMATED_TOO_EXPENSIVE",
          "cost.estimated": cost,
          "cost.max": 0,
        };
        assert.deepEqual(errors?.[0]?.extensions, expected, query);
      }
      for (const query of ["{ nodes { name } }", "{ nodes(first: 1, last: 1) { name } }"]) {
        assert.deepEqual(codesOf(await router.post(query)), ["COST_QUERY_PARSE_FAILURE"]);
      }
      assert.deepEqual(graph.tree.requests, []);
      assert.equal((await router.post("{ find }")).errors, undefined);
    });

    it("are only measured in that mode", async (t) => {
      const router = await graph.router(t, costing(0, "measure"));

      assert.equal((await router.post("{ gem { name } }")).errors, undefined);
      assert.match(
        await (await fetch(`${router.adminOrigin}/metrics`)).text(),
        /estimated_cost_sum\S* 20\n/,
      );
    });
  });
});
