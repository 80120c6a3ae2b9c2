import { KindGuard, type TSchema, Type } from "@sinclair/typebox";
import { Check } from "@sinclair/typebox/value";

/** The JSON Schema keyword that marks a key. The operator reads it too, and must agree. */
export const NO_EFFECT = "x-no-effect";

interface Mark {
  reason: string;
  /** The values that do hold, such as the port on which the router listens anyway. */
  unless?: TSchema;
  /** A JSON pointer, from the key's section, to a setting that gives the key an effect. */
  unlessSet?: string;
}

export interface KeyWithoutEffect {
  key: string;
  reason: string;
}

/** A key that is accepted, and reported with this reason, because no answer depends on it. */
export function noEffect<Schema extends TSchema>(
  schema: Schema,
  reason: string,
  exceptions: Omit<Mark, "reason"> = {},
): Schema {
  return { ...schema, [NO_EFFECT]: { reason, ...exceptions } };
}

/** A key whose only effective value is the one that describes what the router always does. */
export function always(value: string | boolean, reason: string) {
  const schema = typeof value === "string" ? Type.String() : Type.Boolean();
  return noEffect(schema, reason, { unless: Type.Literal(value) });
}

/** Several keys without effect, whose values are not looked at. */
export function allWithoutEffect(reason: string, ...keys: string[]): Record<never, TSchema> {
  return Object.fromEntries(keys.map((key) => [key, noEffect(Type.Unknown(), reason)]));
}

/** The marked keys that a configuration sets. It takes the values as written, as the operator must. */
export function keysWithoutEffect(config: unknown, schema: TSchema, path = ""): KeyWithoutEffect[] {
  return Object.entries(config ?? {}).flatMap(([name, value]) => {
    const child = childSchema(schema, name);
    if (!child || value === null) return [];
    const mark: Mark | undefined = child[NO_EFFECT];
    if (!mark) return keysWithoutEffect(value, child, `${path}${name}.`);
    const holds =
      (mark.unless && Check(mark.unless, value)) || (mark.unlessSet && at(config, mark.unlessSet));
    return holds ? [] : [{ key: path + name, reason: mark.reason }];
  });
}

export function childSchema(parent: TSchema, key: string): TSchema | undefined {
  if (KindGuard.IsRecord(parent)) return Object.values(parent.patternProperties)[0];
  const known = KindGuard.IsObject(parent) && Object.hasOwn(parent.properties, key);
  return known ? parent.properties[key] : undefined;
}

function at(section: unknown, pointer: string): unknown {
  const steps = pointer.split("/").slice(1);
  return steps.reduce((value, step) => (value as Record<string, unknown> | null)?.[step], section);
}
