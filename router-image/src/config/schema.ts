import { KindGuard, type TObject, type TProperties, type TSchema } from "@sinclair/typebox";
import type { Feature } from "../feature.ts";
import { NO_EFFECT } from "./no-effect.ts";
import { section } from "./types.ts";

/** The schema of the whole configuration, once references to variables and files are expanded. */
export function configSchema(features: readonly Feature[]): TObject {
  return section(features.reduce<TProperties>((all, { config }) => merge(all, config ?? {}), {}));
}

function merge(left: TProperties, right: TProperties, path = ""): TProperties {
  const merged = { ...left };
  for (const [key, added] of Object.entries(right)) {
    const present = left[key];
    merged[key] = present ? mergeSections(present, added, path + key) : added;
  }
  return merged;
}

function mergeSections(left: TSchema, right: TSchema, path: string): TSchema {
  if (KindGuard.IsObject(left) && KindGuard.IsObject(right)) {
    return { ...left, properties: merge(left.properties, right.properties, `${path}.`) };
  }
  if (JSON.stringify(left) === JSON.stringify(right)) return left;
  throw new Error(`Two features declare the configuration key ${path} differently.`);
}

type Json = Record<string, unknown>;

/** The schema of the configuration as users write it, for the operator and for editors. */
export function publishedSchema(schema: TObject): Json {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Configuration of Tandem's router",
    ...orEmpty(publish(schema)),
    definitions: { reference: { type: "string", pattern: "\\$\\{(env|file)\\.[^}]+\\}" } },
  };
}

function publish(schema: TSchema): Json {
  if (KindGuard.IsObject(schema)) {
    const isNeeded = (key: string) => schema.minProperties || schema.required?.includes(key);
    return { ...schema, properties: publishEach(schema.properties, isNeeded) };
  }
  if (KindGuard.IsRecord(schema)) {
    return { ...schema, patternProperties: publishEach(schema.patternProperties) };
  }
  if (KindGuard.IsArray(schema)) return { ...schema, items: publish(schema.items) };
  if (KindGuard.IsUnion(schema)) {
    const { anyOf, ...rest } = schema;
    return anyOf.every(KindGuard.IsLiteral)
      ? orReference({ ...rest, enum: anyOf.map((literal) => literal.const) })
      : { ...rest, anyOf: anyOf.map(publish) };
  }
  const isFreeText = schema.type === "string" && !schema.pattern && !("const" in schema);
  return isFreeText || schema.type === undefined ? schema : orReference(schema);
}

function publishEach(schemas: Record<string, TSchema>, isNeeded?: (key: string) => unknown): Json {
  const entries = Object.keys(schemas)
    .sort()
    .map((key) => {
      const published = publish(schemas[key] as TSchema);
      return [key, isNeeded?.(key) ? published : orEmpty(published)];
    });
  return Object.fromEntries(entries);
}

/** YAML reads a heading with nothing under it as null, and `expand` drops such a key. */
function orEmpty(schema: Json): Json {
  if (Array.isArray(schema.anyOf)) return { ...schema, anyOf: schema.anyOf.map(orEmpty) };
  return schema.type === "object" ? { ...schema, type: ["object", "null"] } : schema;
}

function orReference({ description, [NO_EFFECT]: mark, ...schema }: Json): Json {
  return { description, [NO_EFFECT]: mark, if: { $ref: "#/definitions/reference" }, else: schema };
}
