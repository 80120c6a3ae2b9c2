import { ask, load } from "./load.ts";
import type { Running } from "./routers.ts";

const ROUND_SECONDS = 2;

export interface Round {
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

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] ?? Number.NaN;
}

/** The rounds of each router. They take short turns, so that a disturbance hits all of them alike. */
export async function rounds(routers: Running[], query: string, count: number): Promise<Round[][]> {
  const entrants = routers.map((router) => ({ router, measured: [] as Round[] }));
  for (let round = 0; round < count; round++) {
    for (const { router, measured } of round % 2 ? entrants.toReversed() : entrants)
      measured.push(await measure(router, query));
  }
  return entrants.map(({ measured }) => measured);
}
