import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

type Execute = (
  path: string,
  query: string,
  variables: Record<string, unknown>,
) => Promise<unknown>;

/**
 * Serves subgraphs until the process ends, and returns the origin. It remembers their answers, so that the
 * router is what gets measured.
 */
export async function serve(execute: Execute): Promise<string> {
  const answers = new Map<string, Buffer>();
  const server = createServer({ keepAliveTimeout: 0 }, (req, res) => {
    const path = req.url ?? "";
    let body = "";
    req.on("data", (chunk) => {
      body += chunk;
    });
    req.on("end", async () => {
      const key = path + body;
      let answer = answers.get(key);
      if (!answer) {
        const { query, variables } = JSON.parse(body);
        answer = Buffer.from(JSON.stringify(await execute(path, query, variables)));
        answers.set(key, answer);
      }
      res.setHeader("content-type", "application/json").end(answer);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
