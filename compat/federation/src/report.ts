import { Kind, parse, print } from "graphql";
import type { Example } from "./shrink.ts";
import type { Graph, Outcome, Trial } from "./trial.ts";

const oneLine = (text: string) => text.replaceAll(/\s*\n\s*/g, " ");

export function describeRequests({ exchanges }: Pick<Outcome, "exchanges">): string[] {
  return exchanges.flatMap(({ request: { subgraph, query, variables }, answer }) => [
    `  ${subgraph} <- ${oneLine(query)} ${JSON.stringify(variables)}`,
    `  ${subgraph} -> ${answer ? JSON.stringify(answer) : "down"}`,
  ]);
}

export function describeExample({ composed }: Graph, { operation, faults, outage }: Trial): string[] {
  const types = (sdl: string) => parse(sdl).definitions.filter(({ kind }) => kind !== Kind.SCHEMA_EXTENSION);
  return [
    ...composed.subgraphs.flatMap(({ name, sdl }) => [
      `subgraph ${name}`,
      ...types(sdl).map((type) => `  ${oneLine(print(type))}`),
    ]),
    `operation  ${oneLine(operation.query)}`,
    `variables  ${JSON.stringify(operation.variables)}`,
    ...(faults || outage ? [`failures   ${JSON.stringify({ faults, outage })}`] : []),
  ];
}

/** All that is needed to understand a mismatch. */
export function describe({ graph, trial, outcome }: Example): string {
  const { operation, faults } = trial;
  const { result } = graph.monolith.execute(parse(operation.query, { noLocation: true }), operation, faults);
  return [
    `${outcome.mismatch?.kind}: ${outcome.mismatch?.message}`,
    ...describeExample(graph, trial),
    "requests",
    ...describeRequests(outcome),
    `expected   ${JSON.stringify(result)}`,
    ...outcome.parts.map((part) => `got        ${JSON.stringify(part)}`),
  ].join("\n");
}

export function count(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

export function table(counts: Map<string, number>): string {
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([name, total]) => `${String(total).padStart(8)}  ${name}`)
    .join("\n");
}
