import assert from "node:assert/strict";
import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { pipeline } from "node:stream";
import { after, afterEach, before, describe, it } from "node:test";
import { createSecureContext, createServer } from "node:tls";
import { parseUrls } from "../src/redis/urls.ts";
import { createCertificate } from "./support/certificate.ts";
import { codesOf } from "./support/clients.ts";
import { eventually } from "./support/eventually.ts";
import { byId } from "./support/manifests.ts";
import { freePort, startRedis, type TestRedis } from "./support/redis.ts";
import { spawnRouter, startRouter, type TestRouter } from "./support/router.ts";
import { products, reviews } from "./support/shop.ts";
import { compose, startSubgraph, type TestSubgraph } from "./support/subgraph.ts";

const JOIN = "{ product(id: 1) { name reviews { body } } }";
const joined = { product: { name: "Table", reviews: [{ body: "Review of 1" }] } };

describe("Redis", () => {
  let subgraphs: TestSubgraph[];
  let supergraph: string;
  const running: { stop(): Promise<void> }[] = [];
  let operations = 0;

  async function kept<T extends { stop(): Promise<void> }>(starting: Promise<T>): Promise<T> {
    const started = await starting;
    running.push(started);
    return started;
  }

  function routerOn(
    settings: object,
    { warmed_up_queries = 0, schema = supergraph, start = startRouter } = {},
  ): Promise<TestRouter> {
    const cache = { redis: { timeout: "20s", ...settings } };
    return kept(
      start({
        supergraph: schema,
        config: {
          apq: { router: { cache } },
          supergraph: { query_planning: { cache, warmed_up_queries } },
        },
      }),
    );
  }

  /** Registers an operation with one router until the other knows it. */
  function sharesApq(first: TestRouter, second: TestRouter): Promise<void> {
    const query = `query Shared${++operations} ${JOIN}`;
    return eventually(async () => {
      await first.post({ ...byId(hash("sha256", query)), query });
      assert.deepEqual((await second.post(byId(hash("sha256", query)))).data, joined);
    });
  }

  async function planLookups({ adminOrigin }: TestRouter): Promise<Record<string, number>> {
    const text = await (await fetch(`${adminOrigin}/metrics`)).text();
    return Object.fromEntries(
      [...text.matchAll(/cache="plan",result="(\w+)".* (\d+)/g)].map(([, result, count]) => [
        result,
        Number(count),
      ]),
    );
  }

  const hasKeys = ({ client }: TestRedis, pattern: string, count = 1) =>
    eventually(async () => {
      const keys = await client.keys(pattern);
      assert.equal(keys.length, count);
      return keys[0] as string;
    });

  before(async () => {
    subgraphs = await Promise.all([products, reviews].map(startSubgraph));
    supergraph = compose(subgraphs);
  });
  afterEach(async () => {
    for (const each of running.splice(0).reverse()) await each.stop();
  });
  after(() => Promise.all(subgraphs.map((subgraph) => subgraph.stop())));

  it("shares APQ under a namespace, in a database, behind a password", async () => {
    const redis = await kept(startRedis(["user admin/1 on >p@ss ~* +@all"], { db: 3 }));
    const settings = {
      urls: [`redis://wrong:wrong@${redis.address}/3`],
      username: "admin/1",
      password: "p@ss",
      namespace: "shop",
      pool_size: 2,
    };

    await sharesApq(await routerOn(settings), await routerOn(settings));

    assert.equal(await redis.client.ttl(await hasKeys(redis, "shop:apq\0*")), -1);
    assert.ok((await redis.client.ttl(await hasKeys(redis, "shop:plan.*"))) > 29 * 86_400);
  });

  it("shares plans among routers of one supergraph only, and renews what is used", async () => {
    const redis = await kept(startRedis());
    const settings = { urls: [`redis://${redis.address}`], ttl: "1h" };
    await (await routerOn(settings)).post(JOIN);
    const key = await hasKeys(redis, "plan.*");
    await redis.client.expire(key, 600);
    const same = await routerOn(settings, { start: spawnRouter });
    const other = await routerOn(settings, { schema: `${supergraph}\nscalar Other` });

    for (const router of [same, same, other])
      assert.deepEqual((await router.post(JOIN)).data, joined);

    assert.deepEqual(
      [await planLookups(same), await planLookups(other)],
      [{ hit: 1 }, { miss: 1 }],
    );
    await eventually(async () => assert.ok((await redis.client.ttl(key)) > 600));
  });

  it("takes a damaged entry for a miss", async () => {
    const redis = await kept(startRedis());
    const settings = { urls: [`redis://${redis.address}`] };
    await (await routerOn(settings)).post({ ...byId(hash("sha256", JOIN)), query: JOIN });
    for (const pattern of ["plan.*", "apq*"])
      await redis.client.set(await hasKeys(redis, pattern), "{ products { id } }");
    const router = await routerOn(settings);

    assert.deepEqual(codesOf(await router.post(byId(hash("sha256", JOIN)))), [
      "PERSISTED_QUERY_NOT_FOUND",
    ]);
    assert.deepEqual((await router.post(JOIN)).data, joined);
  });

  it("plans the busiest operations before a new release is ready, and runs none", async () => {
    const redis = await kept(startRedis());
    const settings = { urls: [`redis://${redis.address}`] };
    const old = await routerOn(settings, { warmed_up_queries: 2 });
    const busy = [
      {
        query: "query Named($id: ID!) { product(id: $id) { name } }",
        operationName: "Named",
        variables: { id: 1 },
      },
      'mutation { addReview(body: "Fine") { body } }',
    ];
    for (const request of [JOIN, ...busy, ...busy]) await old.post(request);
    await old.stop();
    const asked = subgraphs.flatMap(({ requests }) => requests).length;

    const fresh = await routerOn(settings, {
      warmed_up_queries: 2,
      schema: `${supergraph}\nscalar Other`,
    });

    assert.equal(subgraphs.flatMap(({ requests }) => requests).length, asked);
    assert.deepEqual(await planLookups(fresh), { miss: 2 });
    for (const request of busy) assert.deepEqual(codesOf(await fresh.post(request)), []);
    assert.deepEqual(await planLookups(fresh), { miss: 2 });
  });

  it("keeps serving while Redis is absent, hung or gone, and finds it again", async () => {
    const port = await freePort();
    const settings = { urls: [`redis://127.0.0.1:${port}`], timeout: "300ms" };
    const [first, second] = [
      await routerOn(settings, { warmed_up_queries: 5 }),
      await routerOn(settings),
    ];
    const serves = async (name: string) =>
      assert.deepEqual((await first.post(`query ${name} ${JOIN}`)).data, joined);

    await serves("Absent");
    const redis = await kept(startRedis([], { port }));
    await sharesApq(first, second);
    redis.signal("SIGSTOP");
    await serves("Hung");
    redis.signal("SIGKILL");
    await serves("Gone");

    assert.match(JSON.stringify(first.logs), /Redis is not answering/);
  });

  it("does not start without it if required_to_start", async () => {
    await assert.rejects(
      routerOn({ urls: [`redis://127.0.0.1:${await freePort()}`], required_to_start: true }),
      /required to start.*ECONNREFUSED/,
    );
  });

  it("works with a cluster", async () => {
    const busPorts = [await freePort(), await freePort()];
    const nodes = await Promise.all(
      busPorts.map((bus) => kept(startRedis(["cluster-enabled yes", `cluster-port ${bus}`]))),
    );
    const [a, b] = nodes as [TestRedis, TestRedis];
    await a.client.call("cluster", "addslotsrange", 0, 8191);
    await b.client.call("cluster", "addslotsrange", 8192, 16383);
    await a.client.call("cluster", "meet", "127.0.0.1", b.port, String(busPorts[1]));
    for (const { client } of nodes)
      await eventually(async () => assert.match(await client.cluster("INFO"), /cluster_state:ok/));
    const first = await routerOn({ urls: [`redis-cluster://${a.address}?node=${b.address}`] });
    const second = await routerOn({ urls: nodes.map(({ address }) => `redis://${address}`) });

    for (let count = 0; count < 8; count++) await sharesApq(first, second);

    for (const { client } of nodes) assert.notDeepEqual(await client.keys("apq*"), []);
  });

  it("follows a sentinel to a new primary", async () => {
    const primary = await kept(startRedis());
    const replica = await kept(startRedis([`replicaof 127.0.0.1 ${primary.port}`]));
    await eventually(async () =>
      assert.match(await primary.client.info("replication"), /state=online/),
    );
    const watching = [`sentinel monitor shop 127.0.0.1 ${primary.port} 1`, "requirepass guard"];
    const sentinel = await kept(startRedis(watching, { sentinel: true, password: "guard" }));
    // A sentinel that waits two seconds for the processor otherwise stops acting for thirty.
    await sentinel.client.call("sentinel", "debug", "tilt-trigger", 600_000);
    const settings = {
      urls: [
        `redis-sentinel://${sentinel.address}?sentinelServiceName=shop&sentinelPassword=guard`,
      ],
    };
    const [first, second] = [await routerOn(settings), await routerOn(settings)];
    await sharesApq(first, second);

    await eventually(() => sentinel.client.call("sentinel", "failover", "shop"));
    await eventually(async () =>
      assert.match(await sentinel.client.info("sentinel"), RegExp(`address=${replica.address},`)),
    );
    primary.signal("SIGKILL");

    await sharesApq(first, second);
  });

  it("works over TLS with a client certificate, and trusts no unknown authority", async (t) => {
    const { cert, key } = createCertificate(t, "IP:127.0.0.1");
    const lines = [
      "port 0",
      "tls-port PORT",
      `tls-cert-file ${cert}`,
      `tls-key-file ${key}`,
      `tls-ca-cert-file ${cert}`,
    ];
    const redis = await kept(
      startRedis(lines, {
        tls: { ca: readFileSync(cert), cert: readFileSync(cert), key: readFileSync(key) },
      }),
    );
    const client_authentication = { certificate_chain: `\${file.${cert}}`, key: `\${file.${key}}` };
    const settings = {
      urls: [`rediss://${redis.address}`],
      required_to_start: true,
      tls: { certificate_authorities: `\${file.${cert}}`, client_authentication },
    };

    await sharesApq(await routerOn(settings), await routerOn(settings));

    await assert.rejects(routerOn({ ...settings, tls: { client_authentication } }), /self-signed/);
  });

  for (const scheme of ["rediss", "rediss-cluster"]) {
    it(`sends the server's name with ${scheme}`, async (t) => {
      const { cert, key } = createCertificate(t, "DNS:localhost");
      const context = createSecureContext({ cert: readFileSync(cert), key: readFileSync(key) });
      const [port, bus] = [await freePort(), await freePort()];
      const cluster = [
        "cluster-enabled yes",
        `cluster-port ${bus}`,
        "cluster-announce-ip 127.0.0.1",
        `cluster-announce-port ${port}`,
      ];
      const redis = await kept(startRedis(scheme === "rediss" ? [] : cluster));
      if (scheme !== "rediss") {
        await redis.client.call("cluster", "addslotsrange", 0, 16383);
        await eventually(async () =>
          assert.match(await redis.client.cluster("INFO"), /cluster_state:ok/),
        );
      }
      // As at a host with many customers, there is no certificate for a client that names none.
      const host = createServer(
        { SNICallback: (name, done) => done(null, name === "localhost" ? context : undefined) },
        (socket) => pipeline(socket, connect(redis.port, "127.0.0.1"), socket, () => {}),
      ).listen(port, "127.0.0.1");
      t.after(() => host.close());
      const settings = {
        urls: [`${scheme}://localhost:${port}`],
        required_to_start: true,
        tls: { certificate_authorities: `\${file.${cert}}` },
      };

      await sharesApq(await routerOn(settings), await routerOn(settings));
    });
  }

  it("names what is wrong with a URL, without quoting it", () => {
    for (const urls of [
      ["redis://:secret@host/one"],
      ["redis://:secret@host?nodes=a"],
      ["redis://:se/cret@host"],
      ["redis://:secret%@host"],
      ["redis://a", "rediss://b"],
    ]) {
      assert.throws(
        () => parseUrls(urls, "cache"),
        ({ message }: Error) => message.startsWith("cache.urls") && !message.includes("cret"),
      );
    }
  });
});
