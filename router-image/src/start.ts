import { resolveConfig } from "./config/config.ts";
import { loadRawConfig } from "./config/file.ts";
import { readEnvironment, type Variables } from "./environment.ts";
import { Assembly } from "./execution/assembly.ts";
import type { Feature } from "./feature.ts";
import { createLog, type LogSink } from "./log.ts";
import { loadRelease } from "./release/release.ts";
import { unenforcedSpecs } from "./release/specs.ts";
import { type Running, serve } from "./server/serve.ts";
import { StartupError } from "./startup-error.ts";

/** Loads the release, sets up the features, and resolves when the bundled router is ready. */
export async function startRouter(
  features: readonly Feature[],
  variables: Variables,
  logSink: LogSink,
): Promise<Running> {
  const environment = readEnvironment(variables);
  const log = createLog(environment.releaseId, logSink);
  const release = loadRelease(environment);
  const problems = unenforcedSpecs(release.supergraph);
  if (problems.length > 0) throw new StartupError(...problems);
  const config = resolveConfig(loadRawConfig(environment.releaseDir), features, variables, log);

  const router = new Assembly(release, environment, log);
  return serve(router, async () => {
    for (const feature of features) await feature.setUp(router, config);
    router.buildYoga();
  });
}
