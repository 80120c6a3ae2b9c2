// Checks that each field of each given supergraph gets a plan whose requests are valid. README.md has the format.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { gunzipSync } from "node:zlib";
import { loadOrFail } from "./campaign.ts";
import { checkEveryField } from "./every-field.ts";
import { count, table } from "./report.ts";
import { loadEngine } from "./routers/engine.ts";
import { loadGateway } from "./routers/gateway.ts";

const { values: options, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    show: { type: "string", default: "10" },
    gateway: { type: "boolean", default: false },
  },
});

const totals = { graphs: 0, operations: 0, requests: 0 };
const kinds = new Map<string, number>();
let failed = 0;
for (const file of files) {
  const text = String(file.endsWith(".gz") ? gunzipSync(readFileSync(file)) : readFileSync(file));
  for (const [index, line] of text.split("\n").entries()) {
    if (line.trim() === "") continue;
    const { id = `${file}:${index + 1}`, subgraphs, expected } = JSON.parse(line.trim());
    if (!expected?.supergraphSdl || !new RegExp(options.only).test(id)) continue;
    const router = await loadOrFail(options.gateway ? loadGateway : loadEngine, expected.supergraphSdl);
    const { operations, requests, failures } = await checkEveryField({ ...expected, subgraphs }, router);
    await router.stop?.();
    totals.graphs++;
    totals.operations += operations;
    totals.requests += requests;
    const [first] = failures;
    if (!first) continue;
    count(
      kinds,
      `${first.mismatch.kind}: ${first.mismatch.message.split("\n")[0]?.replaceAll(/".*?"/g, "…").slice(0, 100)}`,
    );
    if (failed++ >= Number(options.show)) continue;
    console.log(
      `== ${id}: ${failures.length} of ${operations} operations\n${first.mismatch.kind}: ${first.mismatch.message}`,
    );
    console.log(`operation  ${first.query}`);
    for (const { subgraph, query, variables } of first.requests)
      console.log(`  ${subgraph} <- ${query} ${JSON.stringify(variables)}`);
  }
}
if (totals.graphs === 0) console.error("Found no supergraph. Name one or more JSONL files that hold some.");
console.log(
  `${totals.graphs} graphs, ${totals.operations} operations, ${totals.requests} requests; ${failed} graphs failed`,
);
if (failed > 0) console.log(table(kinds));
process.exitCode = failed > 0 || totals.graphs === 0 ? 1 : 0;
