import { createLog, standardOutput } from "./log.ts";
import type { Running } from "./server/serve.ts";
import { messageOf, StartupError } from "./startup-error.ts";

const log = createLog(process.env.TANDEM_RELEASE, standardOutput);
let router: Running | undefined;

for (const signal of ["SIGTERM", "SIGINT"]) {
  process.on(signal, async () => {
    await router?.stop();
    process.exit(0);
  });
}
// One request's forgotten promise must not take the others down with it.
process.on("unhandledRejection", (error) => log.error({ error }, "Unhandled rejection"));

try {
  router = await start(process.argv.slice(2));
} catch (error) {
  log.error(error instanceof StartupError ? {} : { error }, `Cannot start: ${messageOf(error)}`);
  process.exit(2);
}

/** Each is imported only when it is needed, so that the front loads nothing of the bundled engine. */
async function start(args: string[]): Promise<Running> {
  if (String(args) === "front") {
    const { startFront } = await import("./front/proxy/start.ts");
    return startFront(process.env, standardOutput);
  }
  if (args.length > 0)
    throw new StartupError(`The only argument is "front", but got "${args.join(" ")}".`);
  const [{ startRouter }, { features }] = await Promise.all([
    import("./start.ts"),
    import("./features.ts"),
  ]);
  return startRouter(features, process.env, standardOutput);
}
