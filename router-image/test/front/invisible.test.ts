import assert from "node:assert/strict";
import { hash } from "node:crypto";
import { after, before, describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { ApolloServer } from "@apollo/server";
import { startStandaloneServer } from "@apollo/server/standalone";
import { useGraph } from "../support/graph.ts";
import { byId } from "../support/manifests.ts";
import { applyTraffic, evidenceOf } from "../support/pair.ts";
import { exchange, type RawRequest } from "../support/raw-http.ts";
import { startFront, startRouter, type TestRouter } from "../support/router.ts";

const graph = useGraph({
  notes: {
    sdl: `scalar Upload
      type Query { echo(text: String): String long: String broken: String note: Note }
      type Mutation { save(text: String): String attach(file: Upload): String }
      type Note @key(fields: "id") { id: ID! text: String }`,
    resolvers: {
      Query: {
        echo: (_: unknown, { text }: { text: string }) => text,
        long: () => '{"errors":[1]} ü '.repeat(5000),
        broken: () => Promise.reject(new Error("Broken")),
        note: () => ({ id: "1" }),
      },
      Mutation: {
        save: (_: unknown, { text }: { text: string }) => text,
        attach: (_: unknown, { file }: { file: File }) => file.text(),
      },
      Note: { text: () => "Later" },
    },
  },
});

const QUERIES = [
  "{ echo }",
  'query Named($text: String = "é") { echo(text: $text) }',
  "{ long }",
  "{ broken echo }",
  "{ note { id ... @defer { text } } }",
  'mutation { save(text: "x") }',
  "{ unknown }",
  "{ not graphql",
  "{ __schema { queryType { name } } }",
];

/** Requests as clients send them, and as they should not. */
function* requests(count: number): Iterable<RawRequest> {
  let seed = 7;
  const pick = <T>(...all: T[]) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return all[seed % all.length] as T;
  };
  const params = (): Record<string, unknown> => {
    const query = pick(...QUERIES);
    const variables = pick(
      {},
      {},
      { variables: { text: "a&b=c%\u{1F600}" } },
      { variables: { text: 1 } },
    );
    const persisted = byId(hash("sha256", query));
    return {
      ...pick<object>({ query }, { query }, { query, ...persisted }, persisted, byId("0"), {}),
      ...variables,
    };
  };
  const form = (each: object) =>
    new URLSearchParams(
      Object.entries(each).map(([name, value]) => [
        name,
        typeof value === "string" ? value : JSON.stringify(value),
      ]),
    );
  const upload = () =>
    [
      [
        "operations",
        '{"query":"mutation($f: Upload) { attach(file: $f) }","variables":{"f":null}}',
      ],
      ["map", '{"0":["variables.f"]}'],
      ['0"; filename="a.txt', "x".repeat(pick(1, 100_000))],
    ].reduceRight(
      (rest, [name, value]) =>
        `--b\r\ncontent-disposition: form-data; name="${name}"\r\n\r\n${value}\r\n${rest}`,
      "--b--\r\n",
    );

  for (let index = 0; index < count; index++) {
    const path = pick(
      "/graphql",
      "/graphql",
      "/graphql",
      "/graphql",
      "/graphql?x=%2F",
      "//other/../x",
    );
    const headers = {
      accept: pick(
        "*/*",
        "application/graphql-response+json",
        "multipart/mixed;deferSpec=20220824,application/json",
        "text/event-stream",
      ),
      ...pick(
        {},
        { "accept-encoding": "gzip" },
        { "accept-encoding": "br" },
        { "accept-encoding": "zstd" },
      ),
      ...pick({}, { origin: "https://shop.example" }, { cookie: "a=1; b=2" }),
      ...pick({}, { "apollo-require-preflight": "1" }, { "apollo-require-preflight": "1" }),
    };
    const post = (type: string, text: string | Buffer, more = {}): RawRequest => {
      const body = Buffer.from(text);
      const parts = pick([body], [body], [body.subarray(0, 5), body.subarray(5)]);
      return {
        method: "POST",
        path,
        headers: { ...headers, "content-type": type, ...more },
        body: parts,
      };
    };
    const json = () => post("application/json", JSON.stringify(params()));
    const get = (method = "GET") => ({ method, path: `/graphql?${form(params())}`, headers });
    yield pick<() => RawRequest>(
      ...[json, json, json, json, get, get],
      () => get(pick("HEAD", "OPTIONS", "DELETE")),
      () => post("application/json", JSON.stringify([params(), params()])),
      () =>
        post("application/json", gzipSync(JSON.stringify(params())), {
          "content-encoding": pick("gzip", "gzip", "br"),
        }),
      () => post("application/json", pick("{", "null", "[]", '"{ echo }"', "\uFEFF{}")),
      () => post("application/graphql", pick(...QUERIES)),
      () => post("application/x-www-form-urlencoded", String(form(params()))),
      () => post("multipart/form-data; boundary=b", upload()),
    )();
  }
}

const ENGINES: Record<string, () => Promise<{ url: string; stop(): Promise<void> }>> = {
  "the bundled router": () =>
    startRouter({
      supergraph: graph.supergraph,
      config: {
        cors: { origins: ["https://shop.example"] },
        preview_file_uploads: { enabled: true, protocols: { multipart: { enabled: true } } },
      },
    }),
  async "Apollo Server"() {
    const server = new ApolloServer({
      schema: graph.notes.schema,
      allowBatchedHttpRequests: true,
      includeStacktraceInErrorResponses: false,
      stopOnTerminationSignals: false,
    });
    const { url } = await startStandaloneServer(server, {
      listen: { port: 0, host: "127.0.0.1" },
      async context({ req, res }) {
        res.setHeader("Set-Cookie", [
          `seen=${req.headers.cookie}`,
          "second=1; Expires=Wed, 01 Jan 2031 00:00:00 GMT",
        ]);
        return {};
      },
    });
    return { url: `${url}graphql`, stop: () => server.stop() };
  },
};

for (const [name, startEngine] of Object.entries(ENGINES)) {
  describe(`the front of ${name}`, () => {
    // Two engines, since a request can change what the next one gets: it can register a hash.
    let engines: Awaited<ReturnType<typeof startEngine>>[];
    let front: TestRouter;

    before(async () => {
      engines = [await startEngine(), await startEngine()];
      front = await startFront(String(engines[1]?.url), { supergraph: graph.supergraph });
      await applyTraffic(front, {});
    });
    after(() => Promise.all([front, ...engines].map((each) => each.stop())));

    it("gives the same bytes as the engine alone", async () => {
      const statuses = new Set();
      for (const request of requests(400)) {
        const direct = await exchange(String(engines[0]?.url), request);
        const sent = JSON.stringify({ ...request, body: String(request.body).slice(0, 300) });
        assert.deepEqual(await exchange(front.url, request), direct, sent);
        statuses.add(direct.status);
      }

      assert.ok(statuses.size >= 4, String([...statuses]));
      assert.ok(Number((await evidenceOf(front)).arms.test?.all.graphqlErrors) > 10);
    });
  });
}
