import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { before, describe, it, type TestContext } from "node:test";
import { WebSocket } from "ws";
import { serveWebSocket, Topic } from "./support/events.ts";
import { eventually } from "./support/eventually.ts";
import { useGraph } from "./support/graph.ts";
import type { TestRouter } from "./support/router.ts";

/** More than the kernel buffers for one connection. */
const LARGE = "x".repeat(8_000_000);

describe("a client that does not read", () => {
  const topic = new Topic();
  const graph = useGraph({
    texts: {
      sdl: "type Query { large: String } type Subscription { texts: String }",
      resolvers: { Query: { large: () => LARGE }, Subscription: { texts: topic.field } },
    },
  });
  before(() => serveWebSocket(graph.texts, "/ws"));

  /** Pipelines the queries on one connection, and reads nothing. */
  function ask(t: TestContext, router: TestRouter, queries: string[], accept = "application/json") {
    const socket = connect(Number(new URL(router.url).port), "127.0.0.1").pause();
    socket.on("error", () => {});
    t.after(() => socket.destroy());
    for (const query of queries) {
      const path = `/graphql?query=${encodeURIComponent(query)}`;
      socket.write(`GET ${path} HTTP/1.1\r\nhost: router\r\naccept: ${accept}\r\n\r\n`);
    }
    return socket;
  }
  const disconnections = ({ logs }: TestRouter) => logs.flatMap(({ limit }) => limit ?? []);
  const disconnects = (router: TestRouter, ...limits: string[]) =>
    eventually(() => assert.deepEqual(disconnections(router), limits));

  it("is disconnected after send_timeout, while one that reads gets all", async (t) => {
    const router = await graph.router(t, { limits: { send_timeout: "3s" } });

    const socket = ask(t, router, ["{ large }"]);

    await disconnects(router, "send_timeout");
    await new Promise((closed) => socket.resume().on("close", closed));
    assert.ok(socket.bytesRead < LARGE.length);
    assert.equal((await router.post("{ large }")).data?.large, LARGE);
    const metrics = await (await fetch(`${router.adminOrigin}/metrics`)).text();
    assert.match(metrics, /slow_clients_total\{limit="send_timeout"\S* 1\n/);
  });

  it("is disconnected once too much waits for all of them, until the rest fits", async (t) => {
    const router = await graph.router(t, { limits: { max_unsent_bytes: 2.5 * LARGE.length } });

    const sockets = [1, 2, 3, 4].map(() => ask(t, router, ["{ large }"]));

    await disconnects(router, "max_unsent_bytes", "max_unsent_bytes");
    for (const socket of sockets) socket.resume();
    await eventually(() =>
      assert.equal(sockets.filter(({ bytesRead }) => bytesRead > LARGE.length).length, 2),
    );
  });

  it("cannot hide answers behind the first by pipelining", async (t) => {
    const router = await graph.router(t, { limits: { max_unsent_bytes: 1.5 * LARGE.length } });

    ask(t, router, ["{ large }", "{ large }"]);

    await disconnects(router, "max_unsent_bytes");
  });

  const query = "subscription { texts }";
  const streams: Record<string, (t: TestContext, router: TestRouter) => unknown> = {
    "server-sent events": (t, router) => ask(t, router, [query], "text/event-stream"),
    "multipart HTTP": (t, router) => ask(t, router, [query], "multipart/mixed"),
    async "a WebSocket"(t, router) {
      const socket = new WebSocket(router.url.replace("http", "ws"), "graphql-transport-ws");
      t.after(() => socket.terminate());
      await once(socket, "open");
      socket.send(JSON.stringify({ type: "connection_init" }));
      await once(socket, "message");
      socket.send(JSON.stringify({ type: "subscribe", id: "1", payload: { query } }));
      socket.on("error", () => {}).pause();
    },
  };
  for (const [transport, subscribe] of Object.entries(streams)) {
    it(`loses its subscription over ${transport}`, async (t) => {
      const router = await graph.router(t, { limits: { send_timeout: "200ms" }, subscription: {} });
      await subscribe(t, router);
      await topic.hasListeners(1);

      topic.publish(LARGE);

      await disconnects(router, "send_timeout");
      await topic.hasListeners(0);
    });
  }
});
