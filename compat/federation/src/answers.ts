// Compares a router's answers with one server's. README.md lists the options.
import { parseArgs } from "node:util";
import { loadOrFail, range, runCampaign } from "./campaign.ts";
import { Composer } from "./composer.ts";
import { describe, table } from "./report.ts";
import { loadEngine } from "./routers/engine.ts";
import { loadGateway } from "./routers/gateway.ts";
import { loadBuiltRouter } from "./routers/http.ts";
import type { LoadRouter } from "./routers/router.ts";
import { shrink } from "./shrink.ts";

const { values: options } = parseArgs({
  allowNegative: true,
  options: {
    seed: { type: "string", default: "1" },
    graphs: { type: "string", default: "505" },
    operations: { type: "string", default: "200" },
    rerun: { type: "string" },
    http: { type: "boolean", default: false },
    gateway: { type: "boolean", default: false },
    defer: { type: "boolean", default: true },
    failures: { type: "boolean", default: true },
    show: { type: "string", default: "5" },
    only: { type: "string", default: "" },
    "shrink-graph": { type: "boolean", default: true },
  },
});

const [seed, index] = options.rerun?.split(":").map(Number) ?? [];
const seeds = seed === undefined ? range(Number(options.seed), Number(options.graphs)) : [seed];
const operations = index === undefined ? range(0, Number(options.operations)) : [index];
if (seeds.length === 0 || operations.length === 0 || ![...seeds, ...operations].every(Number.isInteger)) {
  console.error("--seed, --graphs and --operations take positive numbers, and --rerun takes SEED or SEED:OPERATION.");
  process.exit(2);
}

const chosen = options.gateway ? loadGateway : options.http ? loadBuiltRouter : loadEngine;
const load: LoadRouter = (supergraphSdl) => loadOrFail(chosen, supergraphSdl);
const composer = new Composer();
const scope = { defer: options.defer && !options.gateway, failures: options.failures };
const findings = await runCampaign({ seeds, operations, ...scope }, load, composer);

const shown = [...findings.examples].filter(([kind]) => new RegExp(options.only).test(kind));
for (const [, example] of shown.slice(0, Number(options.show))) {
  const small = await shrink(example, load, options["shrink-graph"] && !options.http ? composer : undefined);
  console.log(`== --rerun ${example.seed}:${example.index}\n${describe(small)}\n`);
}
composer.close();

const wrong = [...findings.mismatches.values()].reduce((sum, each) => sum + each, 0);
const { unsatisfiable } = findings;
if (unsatisfiable.length > 0)
  console.log(`Left out, because no router can serve them: graphs ${unsatisfiable.join(", ")}`);
if (seed === undefined)
  console.log(`Of ${seeds.length - unsatisfiable.length} graphs, these had:\n${table(findings.features)}\n`);
console.log(`${findings.operations} operations, ${findings.requests} requests to subgraphs, ${wrong} mismatches`);
if (wrong > 0) console.log(table(findings.mismatches));
process.exitCode = wrong > 0 ? 1 : 0;
