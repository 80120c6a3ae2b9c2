import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { SignJWT, UnsecuredJWT } from "jose";
import { codesOf, graphqlWs, multipartParts, subscriptionClients } from "./support/clients.ts";
import { serveWebSocket, Topic } from "./support/events.ts";
import { eventually } from "./support/eventually.ts";
import { post, startRouter, type TestRouter } from "./support/router.ts";
import { compose, startSubgraph, type TestSubgraph } from "./support/subgraph.ts";
import { type Issuer, inSeconds, startIssuer } from "./support/tokens.ts";

const DENIED = "UNAUTHORIZED_FIELD_OR_TYPE";
const ada = {
  __typename: "User",
  id: "1",
  name: "Ada",
  email: "ada@example.com",
  salary: 10,
  pin: "1234",
  passport: "P1",
};
const joined = new Topic();
const audited = new Topic();

const accounts = {
  name: "accounts",
  sdl: `
    type Query { users: [User] me: User @authenticated vault: Vault search: [Named] }
    type Mutation { rename: String reset: String @requiresScopes(scopes: [["admin"]]) }
    type Subscription { joined: User audited: String @authenticated }
    interface Named { name: String }
    type User implements Named @key(fields: "id") {
      id: ID!
      name: String
      email: String @authenticated
      salary: Int @requiresScopes(scopes: [["hr", "read"], ["admin"]])
      passport: String! @authenticated
      pin: Pin
    }
    type Vault implements Named @requiresScopes(scopes: [["admin"]]) { name: String }
    scalar Pin @authenticated`,
  resolvers: {
    Query: {
      users: () => [ada],
      me: () => ada,
      vault: () => ({ name: "Gold" }),
      search: () => [ada, { __typename: "Vault", name: "Gold" }],
    },
    Mutation: { rename: () => "renamed", reset: () => "reset" },
    Subscription: { joined: joined.field, audited: audited.field },
    User: { __resolveReference: () => ada },
  },
};

describe("authorization", () => {
  let issuer: Issuer;
  let subgraph: TestSubgraph;
  let supergraph: string;
  let router: TestRouter;
  const routers: TestRouter[] = [];

  async function routerWith(authorization: object, jwt: object = {}, schema = supergraph) {
    const jwks = [{ url: issuer.url, issuers: ["shop"], audiences: ["graph"] }];
    const config = {
      authentication: { router: { jwt: { jwks, ...jwt } } },
      authorization,
      subscription: { enabled: true },
    };
    routers.push(await startRouter({ supergraph: schema, config }));
    return routers.at(-1) as TestRouter;
  }

  before(async () => {
    issuer = await startIssuer();
    subgraph = await startSubgraph(accounts);
    serveWebSocket(subgraph, "/ws");
    // Only some composers repeat a type's directives on its interfaces, so the router must not count on it.
    supergraph = compose([subgraph]).replace(
      /interface Named[^{]*/,
      "interface Named @join__type(graph: ACCOUNTS)",
    );
    router = await routerWith({});
  });
  after(async () => {
    await Promise.all(routers.map((each) => each.stop()));
    await Promise.all([subgraph.stop(), issuer.stop()]);
  });

  describe("directives", () => {
    it("nulls a denied field, names it, and never asks the subgraph for it", async () => {
      const { data, errors, status } = await router.post("{ users { mail: email name } }");

      assert.equal(status, 200);
      assert.equal(JSON.stringify(data), '{"users":[{"mail":null,"name":"Ada"}]}');
      assert.deepEqual(
        errors?.map(({ path, extensions }) => [path, extensions?.code]),
        [[["users", "@", "mail"], DENIED]],
      );
      assert.doesNotMatch(subgraph.requests.at(-1)?.query ?? "", /email/);
    });

    it("wants all the scopes of any one set, whoever sent the same document before", async () => {
      const salaries = [];
      for (const scope of ["admin", "hr", "hr read", "read", ["read", "hr"], undefined]) {
        const { data } = await router.post("{ me { salary } }", await issuer.bearer({ scope }));
        salaries.push((data as { me: { salary: unknown } }).me.salary);
      }

      assert.deepEqual(salaries, [10, null, 10, null, 10, null]);
    });

    const anonymous: [string, string, unknown][] = [
      ["a root field, alone", "{ me { name } }", { me: null }],
      [
        "a root field in a fragment",
        "{ ...Mine } fragment Mine on Query { me { name } }",
        { me: null },
      ],
      [
        "a field of a protected type",
        "{ vault { name } users { id } }",
        { vault: null, users: [{ id: "1" }] },
      ],
      ["a protected scalar", "{ users { id pin } }", { users: [{ id: "1", pin: null }] }],
      [
        "a non-null field, and so its parent",
        "{ users { name ...P } } fragment P on User { passport }",
        { users: [null] },
      ],
      [
        "an interface field that a protected type could answer",
        "{ search { name } }",
        { search: [{ name: null }, { name: null }] },
      ],
      [
        "only the protected member of an interface",
        "{ search { ... on User { name } ... on Vault { name } } }",
        { search: [{ name: "Ada" }, { name: null }] },
      ],
      ["a mutation", "mutation { rename reset }", { rename: "renamed", reset: null }],
      ["a mutation, alone", "mutation { reset }", { reset: null }],
    ];
    for (const [what, query, expected] of anonymous) {
      it(`denies ${what}`, async () => {
        const answer = await router.post(query);

        assert.deepEqual(answer.data, expected);
        assert.deepEqual(codesOf(answer), [DENIED]);
      });
    }

    it("says nothing of a denied field that is skipped", async () => {
      const { data, errors } = await router.post(
        "query($with: Boolean = false) { users { id email @include(if: $with) } }",
      );

      assert.deepEqual({ data, errors }, { data: { users: [{ id: "1" }] }, errors: undefined });
    });

    it("holds for GET, on the peer port, and for a query over WebSocket", async () => {
      const query = "{ users { email } }";
      const answers = [
        await (await fetch(`${router.url}?query=${encodeURIComponent(query)}`)).json(),
        await post(`${router.peerOrigin}/graphql`, query),
        ...(await graphqlWs(router.url, { query }).all()),
      ];

      assert.deepEqual(
        answers.map(({ data }) => data),
        Array(3).fill({ users: [{ email: null }] }),
      );
    });

    it("holds inside deferred fragments", async () => {
      const parts = await multipartParts(router.url, {
        query: "{ users { id ... @defer { name email } } }",
      }).all();

      assert.deepEqual(codesOf(parts[0]), [DENIED]);
      assert.deepEqual(parts[1], {
        incremental: [{ data: { name: "Ada", email: null }, path: ["users", 0] }],
        hasNext: false,
      });
    });

    it("sends no deferred part for an object that a denial has nulled", async () => {
      const parts = await multipartParts(router.url, {
        query: "{ users { passport ... @defer { name } } }",
      }).all();

      assert.deepEqual(
        parts.map(({ data }) => data),
        [{ users: [null] }],
      );
    });

    for (const [name, client] of Object.entries(subscriptionClients)) {
      it(`holds for subscriptions through ${name}`, async () => {
        const query = "subscription { joined { __typename name email } }";
        const stranger = client(router.url, { query });
        const member = client(router.url, { query }, await issuer.bearer());
        const refused = client(router.url, { query: "subscription { audited }" });
        await joined.hasListeners(2);

        joined.publish(ada);

        assert.deepEqual((await stranger.first(1))[0]?.data, {
          joined: { __typename: "User", name: "Ada", email: null },
        });
        assert.deepEqual((await member.first(1))[0]?.data, {
          joined: { __typename: "User", name: "Ada", email: ada.email },
        });
        assert.deepEqual((await refused.all()).map(codesOf), [[DENIED]]);
        for (const each of [stranger, member, refused]) each.stop();
        await joined.hasListeners(0);
      });
    }

    it("follows a directive that the supergraph renames", async () => {
      const renamed = supergraph
        .replaceAll("@authenticated", "@signedIn")
        .replace(/authenticated\/v0.1"/, '$&, import: [{name: "@authenticated", as: "@signedIn"}]');

      const { data } = await (await routerWith({}, {}, renamed)).post("{ users { email } }");

      assert.deepEqual(data, { users: [{ email: null }] });
    });

    it("denies everyone when no JWT is configured", async () => {
      routers.push(await startRouter({ supergraph }));

      assert.deepEqual((await routers.at(-1)?.post("{ me { id } }", await issuer.bearer()))?.data, {
        me: null,
      });
    });

    it("runs nothing with reject_unauthorized", async () => {
      const strict = await routerWith({ directives: { reject_unauthorized: true } });
      const before = subgraph.requests.length;

      const answer = await strict.post("mutation { rename reset }");

      assert.deepEqual(
        [answer.data, codesOf(answer), subgraph.requests.length],
        [null, [DENIED], before],
      );
    });

    it("only reports in a dry run, where it is told to", async () => {
      const lenient = await routerWith({
        directives: { dry_run: true, errors: { response: "extensions" } },
      });

      const { data, errors, extensions } = await lenient.post("{ me { name } }");

      assert.deepEqual([data, errors], [{ me: { name: "Ada" } }, undefined]);
      assert.match(JSON.stringify(extensions?.authorizationErrors), /"path":\["me"\]/);
      assert.deepEqual(lenient.logs.at(-1)?.paths, ["me"]);
    });

    it("refuses to serve @policy", async () => {
      const sdl = subgraph.sdl.replace(
        "rename: String",
        'rename: String @policy(policies: [["owner"]])',
      );

      await assert.rejects(startRouter({ supergraph: compose([{ ...subgraph, sdl }]) }), /policy/);
    });
  });

  describe("tokens", () => {
    const me = "{ me { id } }";

    it("refuses one that is expired, endless, misaddressed, unsigned or signed by another key", async () => {
      const other = await startIssuer();
      const publicKeyAsSecret = new TextEncoder().encode(JSON.stringify(issuer.keys[0]));
      const claims = { iss: "shop", aud: "graph", exp: inSeconds(600) };
      const bad = [
        await issuer.bearer({ exp: inSeconds(-120) }),
        await issuer.bearer({ exp: undefined }),
        await issuer.bearer({ iss: "elsewhere" }),
        await issuer.bearer({ aud: "other" }),
        await other.bearer(),
        { authorization: `Bearer ${new UnsecuredJWT(claims).encode()}` },
        {
          authorization: `Bearer ${await new SignJWT(claims).setProtectedHeader({ alg: "HS256", kid: "key-0" }).sign(publicKeyAsSecret)}`,
        },
        { authorization: "Bearer nonsense" },
      ];
      await other.stop();

      for (const headers of bad) {
        const answer = await router.post("{ users { id } }", headers);
        assert.deepEqual(
          [answer.status, answer.data, codesOf(answer)],
          [401, undefined, ["AUTH_ERROR"]],
        );
      }
      assert.equal((await router.post(me, { authorization: "Basic eA==" })).status, 400);
      assert.deepEqual((await graphqlWs(router.url, { query: me }, bad[0]).all()).map(codesOf), [
        ["AUTH_ERROR"],
      ]);
    });

    it("requires one if told to, and finds it in other sources, under a key just rotated in", async () => {
      const sources = [
        { type: "header", name: "x-token", value_prefix: "" },
        { type: "cookie", name: "session" },
      ];
      const closed = await routerWith(
        { require_authentication: true },
        { sources, ignore_other_prefixes: true },
      );
      const token = (await (await issuer.addKey("EdDSA"))()).authorization.replace("Bearer ", "");

      const refused = await closed.post("{ users { id } }", { authorization: "Basic eA==" });

      assert.deepEqual([refused.status, codesOf(refused)], [401, ["UNAUTHENTICATED"]]);
      assert.deepEqual((await closed.post(me, { "x-token": token })).data, { me: { id: "1" } });
      assert.deepEqual((await closed.post(me, { cookie: `theme=dark; session=${token}` })).data, {
        me: { id: "1" },
      });
    });

    it("treats a bad one as none with on_error: Continue", async () => {
      const answer = await (await routerWith({}, { on_error: "Continue" })).post(me, {
        authorization: "Bearer nonsense",
      });

      assert.deepEqual([answer.data, codesOf(answer)], [{ me: null }, [DENIED]]);
    });

    it("answers 503 until the keys can be read, and stops accepting a key that is withdrawn", async (t) => {
      const dir = mkdtempSync(join(tmpdir(), "tandem-jwks-"));
      t.after(() => rmSync(dir, { recursive: true }));
      const file = join(dir, "jwks.json");
      const secret = randomBytes(32);
      const token = await new SignJWT({ exp: inSeconds(3600) })
        .setProtectedHeader({ alg: "HS256" })
        .sign(secret);
      const local = await routerWith(
        {},
        { jwks: [{ url: `file://${file}`, poll_interval: "100ms" }] },
      );
      const status = async () =>
        (await local.post(me, { authorization: `Bearer ${token}` })).status;

      assert.equal(await status(), 503);
      writeFileSync(
        file,
        JSON.stringify({ keys: [{ kty: "oct", k: secret.toString("base64url") }] }),
      );
      await eventually(async () => assert.equal(await status(), 200));
      writeFileSync(file, JSON.stringify({ keys: [] }));
      await eventually(async () => assert.equal(await status(), 401));
    });

    it("ends a subscription when its token expires", async () => {
      const events = graphqlWs(
        router.url,
        { query: "subscription { audited }" },
        await issuer.bearer({ exp: inSeconds(1) }),
      );

      assert.deepEqual((await events.all()).map(codesOf), [["SUBSCRIPTION_JWT_EXPIRED"]]);
      await audited.hasListeners(0);
    });
  });
});
