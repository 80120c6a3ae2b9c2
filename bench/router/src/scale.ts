// Starts each router on a large graph, and times its first answer and the planning of further operations.
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSubgraphSchema } from "@apollo/subgraph";
import {
  type GraphQLFieldResolver,
  type GraphQLSchema,
  getNamedType,
  graphql,
  isLeafType,
  parse,
} from "graphql";
import { writeGraph } from "../../composition/src/graph.ts";
import { ask, firstTimeCost } from "./load.ts";
import { ROUTERS, type Running, start } from "./routers.ts";
import { serve } from "./serve.ts";

const SUBGRAPHS = Number(process.argv[2] ?? 300);
const PATIENCE_SECONDS = Number(process.argv[3] ?? 45);
const NEW_OPERATIONS = 20;

const folder = mkdtempSync(join(tmpdir(), "tandem-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
writeGraph(SUBGRAPHS, folder);
const sdlOf = (subgraph: string) => readFileSync(join(folder, `${subgraph}.graphql`), "utf8");

// Each operation joins the entity that most subgraphs extend with one of those.
const extenders = Array.from({ length: SUBGRAPHS }, (_, index) => index)
  .filter((index) => /type Thing0 @key\(fields: "[^"]*"\) {/.test(sdlOf(`service${index}`)))
  .slice(0, NEW_OPERATIONS + 1);
const [first = "", ...others] = extenders.map(
  (index) => `{ thing0(id: "1") { label linked${index} { paging { total } } } }`,
);

const schemas = new Map<string, GraphQLSchema>(
  [0, ...extenders].map((index) => [
    `/service${index}`,
    buildSubgraphSchema(parse(sdlOf(`service${index}`))),
  ]),
);
const fieldResolver: GraphQLFieldResolver<unknown, unknown> = (_, __, ___, { returnType }) =>
  isLeafType(getNamedType(returnType)) ? 1 : {};
const origin = await serve(async (path, source, variableValues) => {
  const schema = schemas.get(path);
  return schema
    ? graphql({ schema, source, variableValues, fieldResolver })
    : { errors: [{ message: `${path} is not served` }] };
});

const composed = execFileSync(
  "../../bin/tandem",
  ["compose", "--format", "json", join(folder, "supergraph.yaml")],
  {
    maxBuffer: 2 ** 30,
  },
);
const supergraph = JSON.parse(String(composed)).supergraphSdl.replaceAll(
  /http:\/\/(\w+)\.example/g,
  `${origin}/$1`,
);

console.log(`${SUBGRAPHS} subgraphs, a supergraph of ${(supergraph.length / 1e6).toFixed(1)} MB\n`);
console.log(
  "| Router | Start to first answer | CPU until then | Resident, highest | CPU to plan a new join |",
);
console.log("|---|--:|--:|--:|--:|");
let reference: unknown;
for (const router of ROUTERS) {
  const signal = AbortSignal.timeout(PATIENCE_SECONDS * 1000);
  const began = performance.now();
  const cells: string[] = [];
  let running: Running | undefined;
  try {
    running = await start(router, supergraph, signal);
    const answer = JSON.parse(await ask(running, first, signal));
    cells.push(
      `${((performance.now() - began) / 1000).toFixed(1)} s`,
      `${running.cpuSeconds().toFixed(1)} s`,
    );
    cells.push(`${running.peakMegabytes()} MB`);
    reference ??= answer;
    deepStrictEqual(answer, reference);
    cells.push(`${(await firstTimeCost(running, others, signal)).toFixed(1)} ms`);
  } catch (error) {
    cells.push(
      signal.aborted
        ? `not done in ${PATIENCE_SECONDS} s`
        : `failed: ${String(error).split("\n")[0]}`,
    );
    if (router === ROUTERS[0]) process.exitCode = 1;
  }
  running?.stop();
  console.log(`| ${router.name} | ${cells.join(" | ")} |`);
}
process.exit();
