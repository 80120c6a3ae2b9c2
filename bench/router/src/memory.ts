// The router's memory under traffic that tries to fill every cache and ledger. Nobody collects usage.
import { ask, HEADERS, load } from "./load.ts";
import { start, TANDEM } from "./routers.ts";
import { JOIN, startShop } from "./shop.ts";

const REQUESTS = Number(process.argv[2] ?? 1_000_000);
const STEPS = 10;
const REQUESTS_PER_OPERATION = 200;
const REQUESTS_PER_JOIN = 10;
const LOOKUP = "{ products { id } }";

const router = await start(TANDEM, await startShop());
const answers: unknown[] = [await ask(router, JOIN), await ask(router, LOOKUP)];
const verifyBody = (body: unknown) => answers.includes(body);
let sent = 0;

function setupRequest<Request>(request: Request): Request {
  sent++;
  const selection = sent % REQUESTS_PER_JOIN === 0 ? JOIN : LOOKUP;
  const query = `query Operation${Math.floor(sent / REQUESTS_PER_OPERATION)} ${selection}`;
  const headers = { ...HEADERS, "apollographql-client-version": String(sent) };
  return { ...request, headers, body: JSON.stringify({ query }) };
}

async function megabytes(): Promise<{ resident: number; heap: number }> {
  const text = await (await fetch(`${router.admin}/metrics`)).text();
  const read = (name: string) => Math.round(Number(text.match(`\n${name}\\S* (\\d+)`)?.[1]) / 1e6);
  return {
    resident: read("process_resident_memory_bytes"),
    heap: read("nodejs_heap_size_used_bytes"),
  };
}

console.log("| Requests | Resident, highest | Heap, lowest |");
console.log("|--:|--:|--:|");
for (let step = 1; step <= STEPS; step++) {
  const samples = [await megabytes()];
  const sampling = setInterval(async () => samples.push(await megabytes()), 1000);
  await load(router, JOIN, {
    amount: REQUESTS / STEPS,
    connections: 64,
    requests: [{ setupRequest }],
    verifyBody,
  });
  clearInterval(sampling);
  const resident = Math.max(...samples.map((sample) => sample.resident));
  // The lowest reading comes just after a collection, and so is nearest to what is really held.
  const heap = Math.min(...samples.map((sample) => sample.heap));
  console.log(`| ${(step * REQUESTS) / STEPS} | ${resident} MB | ${heap} MB |`);
}
process.exit(0);
