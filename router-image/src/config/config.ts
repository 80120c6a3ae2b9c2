import type { Variables } from "../environment.ts";
import type { Feature, Router } from "../feature.ts";
import { StartupError } from "../startup-error.ts";
import { expand } from "./expand.ts";
import { keysWithoutEffect } from "./no-effect.ts";
import { configSchema } from "./schema.ts";
import { problemsWith } from "./validate.ts";

/** Expands and checks a configuration, and reports all its mistakes together. */
export function resolveConfig(
  raw: unknown,
  features: readonly Feature[],
  variables: Variables,
  log: Router["log"],
) {
  const schema = configSchema(features);
  const ignored = keysWithoutEffect(raw, schema);
  const unused = new Set(ignored.map(({ key }) => key));
  const { config, problems } = expand(raw, schema, variables, unused);
  problems.push(...problemsWith(config, schema));
  if (problems.length > 0) throw new StartupError("The configuration is invalid.", ...problems);
  for (const { key, reason } of ignored) log.warn({ key }, `${key} has no effect. ${reason}`);
  return config as Record<string, unknown>;
}
