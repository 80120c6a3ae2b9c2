import { join } from "node:path";
import { ROOT } from "../composer.ts";
import type { LoadRouter } from "./router.ts";

/** The bundled router's planner and executor, in this process. */
export const loadEngine: LoadRouter = async (supergraphSdl) => {
  const engine: { loadEngine: LoadRouter } = await import(join(ROOT, "router-image/test/support/engine.ts"));
  return engine.loadEngine(supergraphSdl);
};
