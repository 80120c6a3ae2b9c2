import { features } from "../features.ts";
import { createLog, standardOutput } from "../log.ts";
import { messageOf, StartupError } from "../startup-error.ts";
import { type RunningRouter, startRouter } from "./start.ts";

const log = createLog(process.env.TANDEM_RELEASE, standardOutput);
let router: RunningRouter | undefined;

for (const signal of ["SIGTERM", "SIGINT"]) {
  process.on(signal, async () => {
    await router?.stop();
    process.exit(0);
  });
}
// One request's forgotten promise must not take the others down with it.
process.on("unhandledRejection", (error) => log.error({ error }, "Unhandled rejection"));

try {
  router = await startRouter(features, process.env, standardOutput);
} catch (error) {
  log.error(error instanceof StartupError ? {} : { error }, `Cannot start: ${messageOf(error)}`);
  process.exit(2);
}
