// What generated graphs do not reach: the text on the wire, and subgraphs that break their own schema.
import assert from "node:assert/strict";
import { text } from "node:stream/consumers";
import { describe, it } from "node:test";
import { codesOf, graphqlWs } from "./support/clients.ts";
import { useGraph } from "./support/graph.ts";
import type { TestSubgraph } from "./support/subgraph.ts";

const DIRECTIVE = `directive @upper(times: Int) on FIELD | QUERY | MUTATION | INLINE_FRAGMENT`;

const graph = useGraph({
  accounts: {
    sdl: `${DIRECTIVE} scalar Big
      type Query { account(id: Big, note: String): Account node: Node }
      type Mutation { close: Account @shareable }
      interface Node { count: Int }
      enum Tier { GOLD SECRET @inaccessible }
      type Account implements Node @key(fields: "id") { id: Big! count: Int tier: Tier tags: [String!] }`,
  },
  ledger: {
    sdl: `${DIRECTIVE} scalar Big
      type Mutation { close: Account @shareable }
      type Account @key(fields: "id") { id: Big! balance: Float }`,
  },
});

/** Makes a subgraph answer with this very text, and returns the bodies that it gets. */
function answering(subgraph: TestSubgraph, data: string): string[] {
  const bodies: string[] = [];
  subgraph.intercept = async (req, res) => {
    bodies.push(await text(req));
    res.setHeader("content-type", "application/json").end(`{"data": ${data}}`);
  };
  return bodies;
}

const postText = (url: string, body: string) =>
  fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body }).then(
    (response) => response.text(),
  );

describe("numbers and strings", () => {
  const NUMBERS = ["9007199254740993", "-12345678901234567890", "0.10000000000000000001", "1.0"];

  for (const digits of [...NUMBERS, "1e400", "-0"]) {
    it(`${digits} keeps its digits in an answer, a key, a variable and a literal`, async (t) => {
      const { url } = await graph.router(t);
      const asked = answering(graph.accounts, `{"a": {"id":\n ${digits}}, "b": null}`);
      const lookups = answering(graph.ledger, '{"_entities": [{"balance": 1.50}]}');
      const query = `query($id: Big) { a: account(id: $id) { id balance } b: account(id: ${digits}) { id } }`;

      const answer = await postText(url, `{"query": "${query}", "variables": {"id": ${digits}}}`);

      assert.equal(answer, `{"data":{"a":{"id":${digits},"balance":1.50},"b":null}}`);
      assert.ok(asked[0]?.includes(`account(id:${digits})`), asked[0]);
      assert.ok(asked[0]?.includes(`"variables":{"id":${digits}}`), asked[0]);
      assert.ok(lookups[0]?.includes(`{"__typename":"Account","id":${digits}}`), lookups[0]);
    });
  }

  it("keep their digits in the variables of a GET request", async (t) => {
    const { url } = await graph.router(t);
    const asked = answering(graph.accounts, '{"account": null}');
    const query = "query($id: Big) { account(id: $id) { id } }";

    await fetch(`${url}?${new URLSearchParams({ query, variables: `{"id": ${NUMBERS[0]}}` })}`);

    assert.ok(asked[0]?.includes(`{"id":${NUMBERS[0]}}`), asked[0]);
  });

  it("keep their digits in the variables of a WebSocket message", async (t) => {
    const { url } = await graph.router(t, {
      subscription: { enabled: true, mode: { passthrough: { all: {} } } },
    });
    const asked = answering(graph.accounts, '{"account": null}');
    const id = (JSON as unknown as { rawJSON(text: unknown): unknown }).rawJSON(NUMBERS[0]);

    await graphqlWs(url, {
      query: "query($id: Big) { account(id: $id) { id } }",
      variables: { id },
    }).all();

    assert.ok(asked[0]?.includes(`{"id":${NUMBERS[0]}}`), asked[0]);
  });

  it("in a literal reach the subgraph as the same string", async (t) => {
    const router = await graph.router(t);
    const note = '\u{1F600} "$id" ...F0 \\ \u0000 \n \u2028';

    await router.post(`{ account(note: ${JSON.stringify(note)}) { id } }`);

    const sent = /note:(".*")\)/s.exec(graph.accounts.requests[0]?.query ?? "")?.[1];
    assert.equal(JSON.parse(sent ?? ""), note);
  });
});

describe("a client's directives", () => {
  it("reach each subgraph with the fields and the variables that they use", async (t) => {
    const router = await graph.router(t);
    const asked = answering(graph.accounts, '{"account": {"id": 1, "count": 2}}');

    await router.post({
      query:
        "query($n: Int) @upper { account { count @upper ... @upper { balance @upper(times: $n) } } }",
      variables: { n: 3 },
    });

    assert.match(JSON.parse(asked[0] ?? "").query, /^query@upper\{account\{count@upper/);
    const [lookup] = graph.ledger.requests;
    assert.match(lookup?.query ?? "", /\)@upper\{.*\.\.\.@upper\{balance@upper\(times:\$n\)\}/);
    assert.equal(lookup?.variables?.n, 3);
  });
});

describe("a mutation that several subgraphs share", () => {
  it("runs once, even if no subgraph has all of its selection", async (t) => {
    const router = await graph.router(t);
    const asked = [graph.accounts, graph.ledger].map((subgraph) =>
      answering(
        subgraph,
        '{"close": {"id": 1, "count": 2, "balance": 3}, "_entities": [{"count": 2, "balance": 3}]}',
      ),
    );

    const { data } = await router.post("mutation { close { count balance } }");

    assert.deepEqual(data, { close: { count: 2, balance: 3 } });
    assert.equal(asked.flat().filter((body) => body.includes("close")).length, 1);
  });
});

describe("a value that the schema does not allow", () => {
  for (const [field, value, path] of [
    ["count", '"many"'],
    ["count", "1.5"],
    ["count", "2147483648"],
    ["count", "[1]"],
    ["tier", '"TIN"'],
    ["tier", '"SECRET"'],
    ["tags", '"one"'],
    ["tags", '["one", null]', ["account", "tags", 1]],
    ["tags", "[{}]", ["account", "tags", 0]],
  ] as const) {
    it(`such as ${value} for ${field} is an error, and is not shown`, async (t) => {
      const router = await graph.router(t);
      answering(graph.accounts, `{"account": {"${field}": ${value}}}`);

      const answer = await router.post(`{ account { ${field} } }`);

      assert.deepEqual(answer.data, { account: { [field]: null } });
      assert.deepEqual(codesOf(answer), ["RESPONSE_VALIDATION_FAILED"]);
      assert.deepEqual(answer.errors?.[0]?.path, path ?? ["account", field]);
      assert.doesNotMatch(JSON.stringify(answer.errors), /SECRET|many/);
    });
  }

  for (const type of ["Stranger", "Query"]) {
    it(`such as the type ${type} for an interface is an error`, async (t) => {
      const router = await graph.router(t);
      answering(graph.accounts, `{"node": {"__typename": "${type}", "count": 1}}`);

      const answer = await router.post("{ node { count } }");

      assert.deepEqual(
        [answer.data, codesOf(answer)],
        [{ node: null }, ["RESPONSE_VALIDATION_FAILED"]],
      );
    });
  }

  it("such as too few entities fails the fields that were asked for", async (t) => {
    const router = await graph.router(t);
    answering(graph.accounts, '{"account": {"id": 1}}');
    answering(graph.ledger, '{"_entities": []}');

    const answer = await router.post("{ account { id balance } }");

    assert.deepEqual(answer.data, { account: { id: 1, balance: null } });
    assert.deepEqual(codesOf(answer), ["SUBREQUEST_MALFORMED_RESPONSE"]);
  });
});
