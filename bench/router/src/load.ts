import { deepStrictEqual, ok } from "node:assert";
import autocannon from "autocannon";
import type { Running } from "./routers.ts";

const CONNECTIONS = 16;

export const HEADERS = { "content-type": "application/json", "apollographql-client-name": "bench" };
const request = (query: string) =>
  ({ method: "POST", headers: HEADERS, body: JSON.stringify({ query }) }) as const;

/** The text of an answer, which must have data and no errors. */
export async function ask(
  { name, url }: Running,
  query: string,
  signal?: AbortSignal,
): Promise<string> {
  const answer = await (await fetch(url, { ...request(query), signal })).text();
  const { data, errors } = JSON.parse(answer);
  ok(data && !errors, `${name} answered ${answer.slice(0, 300)}`);
  return answer;
}

/** Fails unless every request gets the same answer as a single one. */
export async function load(router: Running, query: string, options: Partial<autocannon.Options>) {
  const answer = await ask(router, query);
  const result = await autocannon({
    url: router.url,
    ...request(query),
    connections: CONNECTIONS,
    timeout: 120,
    verifyBody: (body) => body === answer,
    ...options,
  });
  const { errors, mismatches } = result;
  deepStrictEqual({ errors, mismatches }, { errors: 0, mismatches: 0 });
  return result;
}

/** How much more processor time an operation takes the first time than the second, in milliseconds. */
export async function firstTimeCost(
  router: Running,
  queries: string[],
  signal?: AbortSignal,
): Promise<number> {
  const pass = async () => {
    const before = router.cpuSeconds();
    for (const query of queries) await ask(router, query, signal);
    return router.cpuSeconds() - before;
  };
  return (1000 * ((await pass()) - (await pass()))) / queries.length;
}
