import { type ChildProcessByStdio, spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";

export const ROOT = join(import.meta.dirname, "../../..");
export const JAR = join(ROOT, "cli/target/tandem.jar");
const COMPOSE_LINES = join(ROOT, "cli/src/test/java/dev/tandemgraph/cli/tools/ComposeLines.java");

export interface Source {
  name: string;
  sdl: string;
}

export interface Composed {
  subgraphs: Source[];
  supergraphSdl: string;
  apiSdl: string;
}

export const urlOf = (subgraph: string) => `http://${subgraph}.example`;

/** Tandem's composer in one JVM, which starts with the first question. */
export class Composer {
  #java: ChildProcessByStdio<Writable, Readable, null> | undefined;
  #lines: AsyncIterator<string> | undefined;

  /** Undefined if the subgraphs do not compose. */
  async compose(subgraphs: Source[]): Promise<Composed | undefined> {
    const { supergraphSdl, apiSdl } = await this.#ask(subgraphs);
    return supergraphSdl ? { subgraphs, supergraphSdl, apiSdl } : undefined;
  }

  async #ask(subgraphs: Source[]): Promise<Partial<Composed> & { apiSdl: string; errors?: unknown }> {
    const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin/java") : "java";
    const options = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", JAR, COMPOSE_LINES];
    this.#java ??= spawn(java, options, { stdio: ["pipe", "pipe", "inherit"] });
    this.#lines ??= createInterface(this.#java.stdout)[Symbol.asyncIterator]();
    const graph = subgraphs.map((each) => ({ ...each, url: urlOf(each.name) }));
    this.#java.stdin.write(`${JSON.stringify({ graph, contract: { includeTags: [], excludeTags: [] } })}\n`);
    const line = await this.#lines.next();
    if (line.done) throw new Error("The composer's process ended. Has `make build` run?");
    const { crash, ...answer } = JSON.parse(line.value);
    if (crash) throw new Error(`The composer crashed on ${JSON.stringify(subgraphs)}: ${crash}`);
    return answer;
  }

  /** False if only a shared mutation hides that a query cannot be served; see docs/satisfiability.md. */
  async isSatisfiableWithoutMutations(subgraphs: Source[]): Promise<boolean> {
    const without = (sdl: string) => sdl.replace(/\btype Mutation\b/, "type Unreachable");
    const { errors = [] } = await this.#ask(subgraphs.map(({ name, sdl }) => ({ name, sdl: without(sdl) })));
    return !JSON.stringify(errors).includes("SATISFIABILITY_ERROR");
  }

  close(): void {
    this.#java?.stdin.end();
  }
}
