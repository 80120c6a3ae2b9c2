// The least that a Node proxy can do while it holds both bodies.
import { Agent, createServer, type IncomingMessage, request } from "node:http";

const { hostname, port } = new URL(String(process.env.ENGINE_URL));
const agent = new Agent({ keepAlive: true });

function read(message: IncomingMessage, then: (body: Buffer) => void): void {
  const chunks: Buffer[] = [];
  message.on("data", (chunk) => chunks.push(chunk)).on("end", () => then(Buffer.concat(chunks)));
}

createServer({ keepAliveTimeout: 0 }, (req, res) =>
  read(req, (body) => {
    const options = {
      hostname,
      port,
      agent,
      method: req.method,
      path: req.url,
      headers: req.headers,
    };
    request(options, (response) =>
      read(response, (answer) =>
        res.writeHead(response.statusCode ?? 502, response.headers).end(answer),
      ),
    )
      .on("error", () => res.destroy())
      .end(body);
  }),
).listen(Number(process.env.PORT), "127.0.0.1");
