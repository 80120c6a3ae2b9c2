import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { ROOT } from "../composer.ts";
import type { LoadRouter, Part, Send, SubgraphRequest } from "./router.ts";

interface Support {
  spawnRouter(options: { supergraph: string; config: unknown }): Promise<{ url: string; stop(): Promise<void> }>;
}

const OPERATION = "x-operation";
const CONFIG = { headers: { all: { request: [{ propagate: { named: OPERATION } }] } } };

/** The built router as a process of its own, with its subgraphs on loopback. */
export const loadBuiltRouter: LoadRouter = async (supergraphSdl) => {
  // A request that outlives its operation must not count for the next one.
  const senders: Send[] = [];
  const server = createServer(async (request, response) => {
    try {
      const { query, variables } = (await json(request)) as SubgraphRequest;
      const send = senders[Number(request.headers[OPERATION])];
      const answer = await send?.({ subgraph: request.url?.slice(1) ?? "", query, variables });
      response.setHeader("content-type", "application/json").end(JSON.stringify(answer));
    } catch {
      response.writeHead(503).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { spawnRouter }: Support = await import(join(ROOT, "router-image/test/support/router.ts"));
  const supergraph = supergraphSdl.replaceAll(/http:\/\/(\w+)\.example/g, `${origin}/$1`);
  const router = await spawnRouter({ supergraph, config: CONFIG }).catch((error) => {
    server.close();
    throw error;
  });
  return {
    async answer(operation, send) {
      const response = await fetch(router.url, {
        method: "POST",
        headers: {
          "content-type": "application/json",
          accept: operation.query.includes("@defer")
            ? "multipart/mixed;deferSpec=20220824, application/json"
            : "application/json",
          [OPERATION]: String(senders.push(send) - 1),
        },
        body: JSON.stringify(operation),
      });
      const body = await response.text();
      const [, boundary] = response.headers.get("content-type")?.match(/boundary="?([^";]+)/) ?? [];
      return boundary ? parts(body, boundary) : JSON.parse(body);
    },
    async stop() {
      await router.stop();
      server.close().closeAllConnections();
    },
  };
};

async function* parts(body: string, boundary: string): AsyncIterable<Part> {
  for (const part of `\r\n${body}`.split(`\r\n--${boundary}`)) {
    const [, content] = part.split("\r\n\r\n");
    if (content) yield JSON.parse(content);
  }
}
