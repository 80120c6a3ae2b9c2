import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildSchema, parse, print, visit } from "graphql";
import { Operations } from "./operations.js";

/** Fields of types that implement no interface, so that removing them breaks exactly those who select them. */
const REMOVED = [
  "RateLimit.cost",
  "License.nickname",
  "GitHubMetadata.gitIpAddresses",
  "RepositoryConnection.totalDiskUsage",
];

const ONE_RUN_IS_ENOUGH_SECONDS = 30;

interface Run {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
  output: string;
}

const { values: options } = parseArgs({
  options: {
    sizes: { type: "string", default: "10000,30000,100000" },
    "peer-up-to": { type: "string", default: "100000" },
    runs: { type: "string", default: "3" },
  },
});

function once(command: string[], exitCode: number): Run {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync("/usr/bin/time", ["--format=%M %U %S", ...command], {
    encoding: "utf8",
    env: { ...process.env, NODE_ENV: "production" },
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - started) / 1000;
  assert.equal(status, exitCode, stderr);
  const [kilobytes = 0, user = 0, system = 0] = stderr.trim().split(/\s/).slice(-3).map(Number);
  return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024, output: stdout };
}

function median(command: string[], exitCode: number): Run {
  const first = once(command, exitCode);
  if (first.seconds > ONE_RUN_IS_ENOUGH_SECONDS) return first;
  const runs = [first, ...Array.from({ length: Number(options.runs) - 1 }, () => once(command, exitCode))];
  return runs.sort((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)] ?? first;
}

function withoutRemovedFields(sdl: string): string {
  return print(
    visit(parse(sdl), {
      ObjectTypeDefinition: (type) => ({
        ...type,
        fields: type.fields?.filter((field) => !REMOVED.includes(`${type.name.value}.${field.name.value}`)),
      }),
    }),
  );
}

/** A time means nothing unless both tools found the same broken operations. */
function assertAgreement(check: Run, peer: Run): void {
  const changes: { users: { operation: string }[] }[] = JSON.parse(check.output).graphs[0].changes;
  const invalid = new Set<string>(JSON.parse(peer.output));
  assert.equal(changes.length, REMOVED.length);
  assert.deepEqual(new Set(changes.flatMap(({ users }) => users.map(({ operation }) => operation))), invalid);
}

const describe = (run: Run) =>
  `${run.seconds.toFixed(2)} s (${run.cpuSeconds.toFixed(2)} s), ${run.megabytes.toFixed(0)} MiB`;

const folder = mkdtempSync(join(tmpdir(), "tandem-checks-"));
try {
  const live = "node_modules/@octokit/graphql-schema/schema.graphql";
  const proposed = join(folder, "proposed.graphql");
  const directory = join(folder, "operations");
  const sdl = readFileSync(live, "utf8");
  writeFileSync(proposed, withoutRemovedFields(sdl));
  mkdirSync(directory);
  const operations = new Operations(buildSchema(sdl));

  console.log("| Operations | Their size | `tandem check` | graphql-js, schema rules | graphql-js, all rules |");
  console.log("|--:|--:|--:|--:|--:|");
  let written = 0;
  let bytes = 0;
  for (const size of options.sizes
    .split(",")
    .map(Number)
    .sort((a, b) => a - b)) {
    for (; written < size; written++) {
      const text = operations.next(`Q${written}`);
      writeFileSync(join(directory, `Q${written}.graphql`), text);
      bytes += text.length;
    }
    const check = median(
      ["../../bin/tandem", "check", proposed, "--against", live, "--operations", directory, "--format=json"],
      1,
    );
    assert.equal(JSON.parse(check.output).graphs[0].usage.operations, size);
    const peers = ["schema", "all"].map((rules) => {
      if (size > Number(options["peer-up-to"])) return "not run";
      const peer = median([process.execPath, "dist/src/peer.js", proposed, directory, rules], 0);
      assertAgreement(check, peer);
      return describe(peer);
    });
    const cells = [size.toLocaleString("en"), `${(bytes / 2 ** 20).toFixed(1)} MiB`, describe(check), ...peers];
    console.log(`| ${cells.join(" | ")} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
