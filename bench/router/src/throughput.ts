// Loads the routers in turn with a small and a large operation.
import { deepStrictEqual } from "node:assert";
import { loadavg } from "node:os";
import { ask, firstTimeCost, load } from "./load.ts";
import { quantile, type Round, rounds } from "./rounds.ts";
import { ROUTERS, type Running, start } from "./routers.ts";
import { JOIN, LARGE, startShop } from "./shop.ts";

const ROUNDS = Number(process.argv[2] ?? 7);
const WARM_UP_SECONDS = Math.min(6, ROUNDS);
/** Fewer than any of the routers keeps plans for. */
const NEW_OPERATIONS = 200;

async function compare(title: string, query: string, routers: Running[]): Promise<void> {
  const answers = await Promise.all(routers.map((router) => ask(router, query)));
  for (const answer of answers) deepStrictEqual(JSON.parse(answer), JSON.parse(String(answers[0])));
  for (const router of routers) await load(router, query, { duration: WARM_UP_SECONDS });
  const measured = await rounds(routers, query, ROUNDS);

  console.log(
    `${title}, ${answers[0]?.length} bytes. Medians of ${ROUNDS} rounds; load average ${loadavg()[0]?.toFixed(1)}\n`,
  );
  console.log(
    "| Router | Per second | p99 | CPU per request | Resident, highest | Tandem's throughput against it (quartiles) |",
  );
  console.log("|---|--:|--:|--:|--:|--:|");
  for (const [index, router] of routers.entries()) {
    const own = measured[index] ?? [];
    const median = (key: keyof Round) =>
      Math.round(
        quantile(
          own.map((each) => each[key]),
          0.5,
        ),
      );
    const ratios = own.map(
      (each, round) => (measured[0]?.[round]?.perSecond ?? 0) / each.perSecond,
    );
    const [low, middle, high] = [0.25, 0.5, 0.75].map((share) =>
      quantile(ratios, share).toFixed(2),
    );
    const costs = `${median("p99")} ms | ${median("cpuMicros")} µs | ${router.peakMegabytes()} MB`;
    console.log(
      `| ${router.name} | ${median("perSecond")} | ${costs} | ${middle} (${low} to ${high}) |`,
    );
  }
  console.log();
}

const supergraph = await startShop();
const routers: Running[] = [];
for (const router of ROUTERS) routers.push(await start(router, supergraph));
await compare("The small join", JOIN, routers);
await compare("The large answer", LARGE, routers);

console.log("| Router | CPU to parse, validate and plan a new join |\n|---|--:|");
for (const router of routers) {
  const costs = [];
  for (let batch = 0; batch < Math.min(3, ROUNDS); batch++) {
    const queries = Array.from({ length: NEW_OPERATIONS }, (_, i) =>
      JOIN.replace("price", `price${batch}_${i}: price`),
    );
    costs.push(await firstTimeCost(router, queries));
  }
  console.log(`| ${router.name} | ${quantile(costs, 0.5).toFixed(2)} ms |`);
}
console.log();
process.exit(0);
