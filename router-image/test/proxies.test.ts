import assert from "node:assert/strict";
import { once } from "node:events";
import { copyFileSync, readFileSync, rmSync } from "node:fs";
import { createServer, type IncomingMessage, request } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { describe, it, type TestContext } from "node:test";
import { createServer as createTlsServer } from "node:tls";
import { Proxies } from "../src/outbound/proxies.ts";
import { TlsFolder } from "../src/outbound/tls-folder.ts";
import { createCertificate } from "./support/certificate.ts";
import { codesOf } from "./support/clients.ts";
import { startRouter } from "./support/router.ts";
import { products, reviews } from "./support/shop.ts";
import { close, compose, listen, startSubgraph } from "./support/subgraph.ts";
import { startIssuer } from "./support/tokens.ts";

const JOIN = "{ product(id: 1) { name reviews { body } } }";
const joined = { product: { name: "Table", reviews: [{ body: "Review of 1" }] } };
const portOf = (url: string) => Number(new URL(url).port);

/** A proxy that takes each host it knows for a port on loopback, and refuses the others. */
async function startProxy(t: TestContext, ports: Record<string, number>) {
  const asked: string[] = [];
  const note = ({ method, url, headers }: IncomingMessage) =>
    asked.push(`${method} ${url} ${headers["proxy-authorization"]}`);
  const server = createServer((req, res) => {
    note(req);
    const { hostname, pathname: path } = new URL(req.url ?? "");
    const { method, headers } = req;
    const onward = request({ host: "127.0.0.1", port: ports[hostname], path, method, headers });
    onward.on("response", (answer) =>
      answer.pipe(res.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    req.pipe(onward);
  }).on("connect", (req, socket) => {
    note(req);
    const port = ports[req.url?.split(":")[0] ?? ""];
    t.after(() => socket.destroy());
    if (!port) return void socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    pipeline(socket, connect(port, "127.0.0.1"), socket, () => {});
  });
  const url = (await listen(server)).replace("//", "//me:p%40ss@");
  t.after(() => close(server));
  return { asked, env: { HTTP_PROXY: url, https_proxy: url } };
}

async function startShop(t: TestContext) {
  const shop = { products: await startSubgraph(products), reviews: await startSubgraph(reviews) };
  t.after(() => Promise.all([shop.products.stop(), shop.reviews.stop()]));
  return shop;
}

describe("a router behind a proxy", () => {
  it("tunnels to a subgraph with its certificate, and reads keys through the proxy", async (t) => {
    const shop = await startShop(t);
    const issuer = await startIssuer();
    t.after(issuer.stop);
    const [own, theirs] = [
      createCertificate(t, "DNS:router"),
      createCertificate(t, "DNS:reviews.test"),
    ];
    copyFileSync(theirs.cert, join(own.dir, "ca.crt"));
    const tls = {
      cert: readFileSync(theirs.cert),
      key: readFileSync(theirs.key),
      ca: readFileSync(own.cert),
      requestCert: true,
    };
    const secure = createTlsServer(tls, (socket) =>
      pipeline(socket, connect(portOf(shop.reviews.url), "127.0.0.1"), socket, () => {}),
    );
    await once(secure.listen(0, "127.0.0.1"), "listening");
    t.after(() => secure.close());
    const proxy = await startProxy(t, {
      "reviews.test": (secure.address() as AddressInfo).port,
      "keys.test": portOf(issuer.url),
    });
    const router = await startRouter({
      supergraph: compose([
        shop.products,
        { ...shop.reviews, url: "https://reviews.test/graphql" },
      ]),
      config: { authentication: { router: { jwt: { jwks: [{ url: "http://keys.test/jwks" }] } } } },
      env: { ...proxy.env, TANDEM_TLS_DIR: own.dir },
    });
    t.after(router.stop);

    assert.deepEqual((await router.post(JOIN, await issuer.bearer())).data, joined);
    const { errors } = await router.post('mutation { addReview(body: "Good") { body } }');

    assert.equal(errors, undefined);
    const login = `Basic ${btoa("me:p@ss")}`;
    assert.deepEqual(
      new Set(proxy.asked),
      new Set([`GET http://keys.test/jwks ${login}`, `CONNECT reviews.test:443 ${login}`]),
    );
    assert.ok(shop.reviews.requests.every(({ headers }) => !headers["proxy-authorization"]));
  });

  it("fails only the subgraph that the proxy refuses, and names no proxy", async (t) => {
    const shop = await startShop(t);
    const router = await startRouter({
      supergraph: compose([
        shop.products,
        { ...shop.reviews, url: "https://reviews.test/graphql" },
      ]),
      config: { include_subgraph_errors: { all: true } },
      env: (await startProxy(t, {})).env,
    });
    t.after(router.stop);

    const answer = await router.post(JOIN);

    assert.deepEqual(
      [answer.data, codesOf(answer)],
      [{ product: { name: "Table", reviews: null } }, ["SUBREQUEST_HTTP_ERROR"]],
    );
    assert.doesNotMatch(JSON.stringify(answer.errors), /127\.0\.0\.1|p%40ss/);
  });

  it("takes a renewed certificate, and keeps the old one while the new is half written", (t) => {
    const [first, second] = [createCertificate(t, "DNS:a"), createCertificate(t, "DNS:b")];
    const folder = new TlsFolder(first.dir);
    const before = folder.context();

    copyFileSync(second.cert, first.cert);
    assert.equal(folder.context(), before);
    copyFileSync(second.key, first.key);
    assert.notEqual(folder.context(), before);

    rmSync(first.key);
    assert.throws(() => new TlsFolder(first.dir), /TANDEM_TLS_DIR=.*needs both/);
  });
});

describe("the choice of a proxy", () => {
  const isProxied = async (host: string, variables: object) => {
    const clusterDns = async (name: string) => name === "reviews.team.svc";
    const proxies = new Proxies({ HTTPS_PROXY: "proxy.test:3128", ...variables }, clusterDns);
    return (await proxies.choose(new URL(`https://${host}`))) !== undefined;
  };

  it("follows NO_PROXY", async () => {
    for (const [no_proxy, host, proxied] of [
      ["", "reviews", true],
      ["", "127.0.0.9", false],
      ["", "[::1]", false],
      ["*", "api.test", false],
      ["other, API.test", "eu.api.test.", false],
      ["api.test", "my-api.test", true],
      [".api.test", "api.test", true],
      ["*.api.test", "eu.api.test", false],
      ["api.test:443", "api.test", false],
      ["api.test:8443", "api.test", true],
      ["192.0.2.0/25", "192.0.2.127", false],
      ["192.0.2.0/25", "192.0.2.128", true],
      ["[2001:db8::1]:443", "[2001:db8::1]", false],
      [",,<local>,10/8,192.0.2.0/99,192.0.2.0/", "192.0.2.1", true],
    ] as const)
      assert.equal(await isProxied(host, { no_proxy }), proxied, `${host} with ${no_proxy}`);
  });

  it("spares the cluster's own hosts in a pod", async () => {
    const inPod = { KUBERNETES_SERVICE_HOST: "10.96.0.1" };
    const own = [
      "reviews",
      "a.b.svc",
      "a.b.svc.cluster.local",
      "reviews.team",
      "reviews.team.svc.corp.test",
      "10.244.1.7",
      "[fd12::7]",
    ];
    for (const host of own) assert.equal(await isProxied(host, inPod), false, host);
    for (const host of ["api.test", "api.svc.test", "192.0.2.1"])
      assert.equal(await isProxied(host, inPod), true, host);
  });

  it("names a wrong value without quoting it", () => {
    for (const HTTP_PROXY of ["socks5://me:hush@proxy", "me:hush%@proxy", "me:hush@proxy:99999"])
      assert.throws(
        () => new Proxies({ HTTP_PROXY }),
        ({ message }: Error) => message.startsWith("HTTP_PROXY must") && !message.includes("hush"),
      );
  });
});
