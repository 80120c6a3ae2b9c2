// Loads three proxies in turn. The engine behind them remembers its answer, so the proxy is what gets measured.
import { ok } from "node:assert";
import { loadavg } from "node:os";
import { join } from "node:path";
import { ask, load } from "../load.ts";
import { quantile, rounds } from "../rounds.ts";
import { type Router, start, TANDEM } from "../routers.ts";
import { serve } from "../serve.ts";
import { JOIN, startShop } from "../shop.ts";
import { latencies } from "./latency.ts";

const ROUNDS = Number(process.argv[2] ?? 7);
const LATENCY_SECONDS = 2;

const supergraph = await startShop();
const bundled = await start(TANDEM, supergraph);
const answer = await ask(bundled, JOIN);
bundled.stop();
const engineUrl = `${await serve(async () => JSON.parse(answer))}/graphql`;

const PROXIES: Router[] = [
  {
    ...TANDEM,
    name: "The front",
    command: [...TANDEM.command, "front"],
    env: (...place) => ({ ...TANDEM.env(...place), TANDEM_ENGINE_URL: engineUrl }),
  },
  {
    name: "A bare Node proxy",
    command: [process.execPath, "src/front/bare-proxy.ts"],
    env: (_, port) => ({ PORT: String(port), ENGINE_URL: engineUrl }),
  },
  {
    name: "nginx",
    command: ["sh", "-c", 'echo "$CONFIG" > "$FILE" && exec "$NGINX_PATH" -e stderr -c "$FILE"'],
    env: (folder, port) => ({
      NGINX_PATH: String(process.env.NGINX_PATH),
      FILE: join(folder, "nginx.conf"),
      CONFIG: `daemon off; master_process off; pid ${folder}/pid; events {}
        http {
          access_log off; keepalive_requests 100000000;
          ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((each) => `${each}_temp_path ${folder};`).join(" ")}
          upstream engine { server ${new URL(engineUrl).host}; keepalive 64; keepalive_requests 100000000; }
          server {
            listen 127.0.0.1:${port};
            location / { proxy_pass http://engine; proxy_http_version 1.1; proxy_set_header Connection ""; }
          }
        }`,
    }),
  },
];

const proxies = await Promise.all(PROXIES.map((each) => start(each, supergraph)));
for (const proxy of proxies) await load(proxy, JOIN, { duration: 5 });
const measured = await rounds(proxies, JOIN, ROUNDS);
const median = (values: number[]) => quantile(values, 0.5);

const rate = median(measured[0]?.map(({ perSecond }) => perSecond) ?? []) / 2;
const p99 = async (url: string) =>
  quantile(await latencies(url, JOIN, answer, rate, LATENCY_SECONDS), 0.99);
const added = proxies.map((): number[] => []);
for (let round = 0; round < ROUNDS; round++) {
  const direct = await p99(engineUrl);
  for (const [index, { url }] of proxies.entries()) added[index]?.push((await p99(url)) - direct);
}

const usage = await (await fetch(`${proxies[0]?.admin}/usage`)).text();
ok(usage.includes("Review.stars"), "the front should have recorded usage");
console.log(`Medians of ${ROUNDS} rounds; load average ${loadavg()[0]?.toFixed(1)}\n`);
console.log(
  `| Proxy | Per second | CPU per request | Added at p99, at ${Math.round(rate)} a second | Resident, highest |`,
);
console.log("|---|--:|--:|--:|--:|");
for (const [index, proxy] of proxies.entries()) {
  const [perSecond, cpu] = (["perSecond", "cpuMicros"] as const).map((key) =>
    Math.round(median(measured[index]?.map((each) => each[key]) ?? [])),
  );
  const delay = median(added[index] ?? []).toFixed(2);
  console.log(
    `| ${proxy.name} | ${perSecond} | ${cpu} µs | ${delay} ms | ${proxy.peakMegabytes()} MB |`,
  );
}
process.exit(0);
