// Loads the routers in turn, in short rounds so that a disturbance hits all of them alike.
import { deepStrictEqual } from "node:assert";
import { loadavg } from "node:os";
import { ask, firstTimeCost, load } from "./load.ts";
import { ROUTERS, type Running, start } from "./routers.ts";
import { JOIN, LARGE, startShop } from "./shop.ts";

const ROUNDS = Number(process.argv[2] ?? 7);
const ROUND_SECONDS = 2;
const WARM_UP_SECONDS = Math.min(6, ROUNDS);
/** Fewer than any of the routers keeps plans for. */
const NEW_OPERATIONS = 200;

interface Round {
  perSecond: number;
  cpuMicros: number;
  p99: number;
}

async function measure(router: Running, query: string): Promise<Round> {
  const before = router.cpuSeconds();
  const { requests, latency, duration } = await load(router, query, { duration: ROUND_SECONDS });
  const cpuMicros = ((router.cpuSeconds() - before) * 1e6) / requests.total;
  // What was still in flight must not count against the next router.
  await ask(router, query);
  return { perSecond: requests.total / duration, cpuMicros, p99: latency.p99 };
}

function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] ?? Number.NaN;
}

async function compare(title: string, query: string, routers: Running[]): Promise<void> {
  const entrants = routers.map((router) => ({ router, rounds: [] as Round[] }));
  const answers = await Promise.all(routers.map((router) => ask(router, query)));
  for (const answer of answers) deepStrictEqual(JSON.parse(answer), JSON.parse(String(answers[0])));
  for (const router of routers) await load(router, query, { duration: WARM_UP_SECONDS });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { router, rounds } of round % 2 ? entrants.toReversed() : entrants) {
      rounds.push(await measure(router, query));
    }
  }

  console.log(
    `${title}, ${answers[0]?.length} bytes. Medians of ${ROUNDS} rounds; load average ${loadavg()[0]?.toFixed(1)}\n`,
  );
  console.log(
    "| Router | Per second | p99 | CPU per request | Resident, highest | Tandem's throughput against it (quartiles) |",
  );
  console.log("|---|--:|--:|--:|--:|--:|");
  for (const { router, rounds } of entrants) {
    const median = (key: keyof Round) =>
      Math.round(
        quantile(
          rounds.map((each) => each[key]),
          0.5,
        ),
      );
    const ratios = rounds.map(
      (each, round) => (entrants[0]?.rounds[round]?.perSecond ?? 0) / each.perSecond,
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
