import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { codesOf } from "./support/clients.ts";
import { useGraph } from "./support/graph.ts";

const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index)).join(" ");

describe("a field that two subgraphs share", () => {
  const book = { id: "1", title: "Emma", year: 1815 };
  const graph = useGraph({
    bare: {
      sdl: `type Query { book: Book @shareable } type Book @key(fields: "id") { id: ID! }`,
      resolvers: { Query: { book: () => book } },
    },
    full: {
      sdl: `type Query { book: Book @shareable } type Book @key(fields: "id") { id: ID! title: String }`,
      resolvers: { Query: { book: () => book } },
    },
    dates: {
      sdl: `type Book @key(fields: "id") { id: ID! year: Int }`,
      resolvers: { Book: { year: () => book.year } },
    },
  });

  it("is asked of the one that serves more of its selection", async (t) => {
    const { data } = await (await graph.router(t)).post("{ book { title year } }");

    assert.deepEqual(data, { book: { title: "Emma", year: 1815 } });
    assert.deepEqual([graph.bare.requests.length, graph.full.requests.length], [0, 1]);
  });
});

describe("a field that two subgraphs override", () => {
  const serving = (name: string, override: string) => ({
    sdl: `type Query { owner: String @shareable ${override} }`,
    resolvers: { Query: { owner: () => name } },
  });
  const graph = useGraph({
    a: serving("a", ""),
    b: serving("b", '@override(from: "a", label: "percent(100)")'),
    c: serving("c", '@override(from: "a", label: "percent(0)")'),
  });

  it("moves as soon as one of them takes it", async (t) => {
    assert.deepEqual((await (await graph.router(t)).post("{ owner }")).data, { owner: "b" });
  });
});

describe("a key that each subgraph has as @external on one type", () => {
  const codes: Record<string, string> = { Pen: "p", Cup: "p" };
  const owning = (own: string, other: string) => ({
    sdl: `
      type Query { item: Item @shareable }
      interface Item { code: ID! }
      type ${own} implements Item @key(fields: "code") { code: ID! }
      type ${other} implements Item @key(fields: "code") { code: ID! @external }`,
    resolvers: { Query: { item: () => ({ __typename: "Pen", code: codes[own] }) } },
  });
  const graph = useGraph({ pens: owning("Pen", "Cup"), cups: owning("Cup", "Pen") });

  it("is asked of both, which must mean the same object", async (t) => {
    const router = await graph.router(t);

    assert.deepEqual((await router.post("{ item { code } }")).data, { item: { code: "p" } });
    codes.Cup = "another";
    const mixed = await router.post("{ item { code } }");
    assert.deepEqual([mixed.data, codesOf(mixed)], [undefined, ["SUBREQUEST_MALFORMED_RESPONSE"]]);
  });
});

describe("an @interfaceObject without a resolvable key or an implementation", () => {
  const graph = useGraph({
    home: { sdl: `type Query { item: Item } interface Item @key(fields: "id") { id: ID! }` },
    closed: {
      sdl: `type Item @key(fields: "id", resolvable: false) @interfaceObject { id: ID! note: String }`,
    },
  });

  it("has fields that cannot be asked for from another subgraph", async (t) => {
    const router = await graph.router(t);

    assert.deepEqual(codesOf(await router.post("{ item { note } }")), ["QUERY_PLANNING_FAILED"]);
    assert.deepEqual((await router.post("{ item { id } }")).data, { item: null });
  });
});

describe("a large operation", () => {
  const graph = useGraph({
    left: {
      sdl: `
        type Query { item: Item link: Link }
        interface Item { id: ID }
        ${times(150, (i) => `type Item${i} implements Item { id: ID }`)}
        type Link @key(fields: "id") { id: ID! left: Link }`,
      resolvers: { Query: { link: () => ({ id: 0 }) }, Link: { left: () => ({ id: 1 }) } },
    },
    right: {
      sdl: `type Link @key(fields: "id") { id: ID! right: Link }`,
      resolvers: { Link: { right: () => ({ id: 2 }) } },
    },
  });

  it("may change subgraph at each of its 200 levels", async (t) => {
    const query = `{ link ${"{ right { left ".repeat(99)} { id } ${"} }".repeat(99)} }`;

    const { errors } = await (await graph.router(t)).post(query);

    assert.deepEqual([errors, graph.right.requests.length], [undefined, 99]);
  });

  it("shares one request among 2,000 aliases", async (t) => {
    const query = `{ ${times(2000, (i) => `a${i}: link { ...F }`)} } fragment F on Link { right { id } }`;

    const { data } = await (await graph.router(t)).post(query);

    assert.deepEqual([data?.a1999, graph.right.requests.length], [{ right: { id: "2" } }, 1]);
  });

  it("is refused past the planner's limit, before anything is fetched", async (t) => {
    const query = `{ item { ${times(4000, (i) => `a${i}: id`)} } }`;

    const refusal = await (await graph.router(t)).post(query);

    assert.deepEqual(
      [codesOf(refusal), graph.left.requests],
      [["QUERY_PLAN_COMPLEXITY_EXCEEDED"], []],
    );
  });
});
