import assert from "node:assert/strict";
import { before, describe, it, type TestContext } from "node:test";
import { headerCases, JOIN, pick } from "../cases/header-rules.ts";
import {
  errorCases,
  expectedAnswer,
  FAILING_QUERY,
  failing,
  inPathOrder,
} from "../cases/subgraph-errors.ts";
import { useGraph } from "../support/graph.ts";
import type { TestRouter } from "../support/router.ts";
import { products, reviews } from "../support/shop.ts";
import { composeWithTandem, startApolloRouter } from "./programs.ts";

/** Each router's own way of talking HTTP. */
const OWN_HEADERS = ["accept", "accept-encoding", "connection", "content-length", "host"];

const link = (...names: string[]) =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ${JSON.stringify(names)})`;

const media = {
  sdl: `${link("@key", "@external", "@requires", "@provides", "@inaccessible", "@tag")}
    type Query { media: [Media!]! pick: Pick featured: Product @provides(fields: "aisle") }
    interface Media @key(fields: "id") { id: ID! }
    type Album implements Media @key(fields: "id") { id: ID! format: Format @tag(name: "public") }
    type Film implements Media @key(fields: "id") { id: ID! minutes: Int cost: Int @inaccessible }
    union Pick = Album | Film
    enum Format { VINYL TAPE }
    type Product @key(fields: "id") { id: ID! aisle: Int @external name: String @external label: String @requires(fields: "name") }`,
  resolvers: {
    Query: {
      media: () => [
        { __typename: "Album", id: "a", format: "TAPE" },
        { __typename: "Film", id: "f", minutes: 90 },
      ],
      pick: () => ({ __typename: "Film", id: "f" }),
      featured: () => ({ id: "2", aisle: 9 }),
    },
    Product: { label: ({ name }: { name: string }) => `New: ${name}` },
  },
};
const ratings = {
  sdl: `${link("@key", "@interfaceObject", "@override")}
    type Media @key(fields: "id") @interfaceObject { id: ID! stars: Int }
    type Query { motto: String @override(from: "legacy") }`,
  resolvers: { Media: { stars: () => 4 }, Query: { motto: () => "new" } },
};
const legacy = {
  sdl: `# Federation 1, which has no @link.
    type Query { motto: String }
    extend type Product @key(fields: "id") { id: ID! @external aisle: Int }`,
  resolvers: { Query: { motto: () => "old" }, Product: { aisle: () => 7 } },
};

describe("Apollo Router and the bundled router, on a supergraph that Tandem composed", () => {
  const graph = useGraph({ products, reviews, failing, media, ratings, legacy });
  let supergraph: string;
  before(() => {
    supergraph = composeWithTandem([
      graph.products,
      graph.reviews,
      graph.failing,
      graph.media,
      graph.ratings,
      graph.legacy,
    ]);
  });

  /** Asks both, and returns what they agree on. */
  async function onBoth<T>(
    t: TestContext,
    config: object,
    observe: (router: Pick<TestRouter, "post">) => Promise<T>,
  ) {
    const theirs = await observe(await startApolloRouter(t, supergraph, config));
    assert.deepEqual(await observe(await graph.router(t, config, { supergraph })), theirs);
    return theirs;
  }

  it("give the same answers", async (t) => {
    await onBoth(t, {}, async (router) => {
      const answers = [];
      for (const query of [
        "{ products { name label aisle reviews { body } } }",
        "{ featured { aisle } motto }",
        "{ media { __typename id stars ... on Album { format } ... on Film { minutes } } }",
        "{ pick { ... on Film { id stars } } }",
        'mutation { addReview(body: "Fine") { body } }',
        "{ products @skip(if: true) { id } }",
      ]) {
        const { data, errors } = await router.post(query);
        assert.equal(errors, undefined, query);
        answers.push(data);
      }
      assert.ok((await router.post("{ pick { ... on Film { cost } } }")).errors);
      return answers;
    });
  });

  describe("send subgraphs the same headers", () => {
    for (const { name, headers, sent, body, products: expected } of headerCases) {
      it(name, async (t) => {
        const [received] = await onBoth(t, { headers }, async (router) => {
          assert.equal((await router.post({ query: JOIN, ...body }, sent)).errors, undefined);
          return [graph.products, graph.reviews].map(({ requests }) =>
            Object.fromEntries(
              Object.entries(requests.at(-1)?.headers ?? {}).filter(
                ([name]) => !OWN_HEADERS.includes(name),
              ),
            ),
          );
        });

        assert.deepEqual(pick(received, expected), expected);
      });
    }
  });

  describe("show clients the same errors", () => {
    const answerTo = (query: string) => async (router: Pick<TestRouter, "post">) => {
      const { status, data, errors } = await router.post(query);
      // Apollo Router's locations point into the subgraph's operation, which no client has seen.
      return { status, data, errors: inPathOrder(errors).map(({ locations: _, ...rest }) => rest) };
    };

    for (const { name, config, error } of errorCases) {
      it(name, async (t) => {
        assert.deepEqual(await onBoth(t, config, answerTo(FAILING_QUERY)), {
          status: 200,
          ...expectedAnswer(error),
        });
      });
    }

    for (const [name, status, body] of [
      [
        "errors without data or a path",
        200,
        '{"errors":[{"message":"No","extensions":{"code":"NO"}}]}',
      ],
      ["a status of 503", 503, "Unavailable"],
      ["a status of 401 with errors", 401, '{"errors":[{"message":"Who?"}]}'],
    ] as const) {
      it(`redacts ${name}, though the number and paths of the errors differ`, async (t) => {
        graph.failing.intercept = (_, res) =>
          res.writeHead(status, { "content-type": "application/json" }).end(body);

        await onBoth(t, {}, async (router) => {
          const answers = [];
          for (const query of ["{ offer }", "{ products { name stock } }"]) {
            const { errors, status, data } = await answerTo(query)(router);
            const kinds = new Set(errors.map(({ path: _, ...error }) => JSON.stringify(error)));
            // When its only request fails, Apollo Router makes all of `data` null.
            answers.push({ status, data: data ?? { offer: null }, kinds });
          }
          return answers;
        });
      });
    }
  });
});
