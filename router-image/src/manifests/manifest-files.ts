import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Logger } from "../log.ts";
import { decodeText } from "../release/files.ts";
import { messageOf } from "../startup-error.ts";
import { type ListedOperation, parseManifest } from "./manifest.ts";
import { OperationList } from "./operation-list.ts";

const POLL_MILLIS = 500;
const MAX_UNPACKED_BYTES = 64 * 1024 * 1024;

interface ManifestFile {
  version: string;
  /** From the last version that could be read. */
  operations: ListedOperation[];
  broken: boolean;
}

/** The manifests in some files and folders, read again whenever they change. */
export class ManifestFiles {
  list = new OperationList();
  readonly #paths: readonly string[];
  readonly #log: Logger;
  #files = new Map<string, ManifestFile>();
  #timer: NodeJS.Timeout | undefined;
  #stopped = false;

  constructor(paths: readonly string[], log: Logger) {
    this.#paths = paths;
    this.#log = log;
  }

  get brokenCount(): number {
    return [...this.#files.values()].filter(({ broken }) => broken).length;
  }

  /** Resolves after the first reading. */
  async watch(): Promise<void> {
    await this.#reload().catch((error) =>
      this.#log.error({ problem: messageOf(error) }, "Manifests could not be listed"),
    );
    if (!this.#stopped) this.#timer = setTimeout(() => this.watch(), POLL_MILLIS).unref();
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  async #reload(): Promise<void> {
    const found = (await Promise.all(this.#paths.map((path) => filesAt(path, 2)))).flat();
    if (
      found.length === this.#files.size &&
      found.every(([path, version]) => this.#files.get(path)?.version === version)
    )
      return;

    const files = new Map<string, ManifestFile>();
    const list = new OperationList();
    for (const [path, version] of found) {
      const known = this.#files.get(path);
      const file = known?.version === version ? known : await this.#read(path, version, known);
      files.set(path, file);
      const clashes = file.operations
        .filter((operation) => !list.add(operation))
        .map(({ id }) => id);
      if (clashes.length > 0)
        this.#log.error(
          { path, ids: clashes.slice(0, 10) },
          "Ids that already name other operations were left out",
        );
    }
    this.#files = files;
    this.list = list;
    const operations = [...files.values()].reduce((sum, file) => sum + file.operations.length, 0);
    this.#log.info({ files: files.size, operations }, "Persisted queries loaded");
  }

  async #read(
    path: string,
    version: string,
    known: ManifestFile | undefined,
  ): Promise<ManifestFile> {
    try {
      const stored = await readFile(path);
      const gzipped = stored[0] === 0x1f && stored[1] === 0x8b;
      const text = decodeText(
        gzipped ? gunzipSync(stored, { maxOutputLength: MAX_UNPACKED_BYTES }) : stored,
      );
      return { version, operations: await parseManifest(text), broken: false };
    } catch (error) {
      this.#log.error(
        { path, problem: messageOf(error) },
        "A manifest could not be read; its last good version stays in use",
      );
      return { version, operations: known?.operations ?? [], broken: true };
    }
  }
}

/** Follows links and leaves out hidden names, which is how a mounted ConfigMap shows each key once. */
async function filesAt(path: string, depth: number): Promise<[path: string, version: string][]> {
  const stats = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
  });
  if (stats?.isFile()) return [[path, `${stats.ino} ${stats.size} ${stats.ctimeMs}`]];
  if (!stats?.isDirectory() || depth === 0) return [];
  const names = (await readdir(path)).filter((name) => !name.startsWith(".")).sort();
  return (await Promise.all(names.map((name) => filesAt(join(path, name), depth - 1)))).flat();
}
