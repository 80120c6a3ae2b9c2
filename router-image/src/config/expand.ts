import { readFileSync } from "node:fs";
import { KindGuard, type TSchema } from "@sinclair/typebox";
import type { Variables } from "../environment.ts";
import { decodeText } from "../release/files.ts";
import { messageOf } from "../startup-error.ts";
import { childSchema } from "./no-effect.ts";

const REFERENCE = /\$\{(env|file)\.([^}]+?)(?::-([^}]*))?\}/g;

/**
 * Replaces `${env.NAME}` and `${file.PATH}`, each with an optional `:-default`, and drops empty
 * sections. An expanded value becomes a number or a boolean only where the schema wants one.
 * An `unused` key that holds a reference is dropped, so that nobody has to provide its variable.
 */
export function expand(
  config: unknown,
  schema: TSchema,
  variables: Variables,
  unused: ReadonlySet<string>,
) {
  const problems: string[] = [];

  function expandText(text: string, path: string): string {
    return text.replace(REFERENCE, (reference, source, name: string, fallback?: string) => {
      try {
        const value = source === "env" ? variables[name] : readValue(name);
        if (value !== undefined) return value;
        throw new Error("the variable is not set");
      } catch (error) {
        if (fallback !== undefined) return fallback;
        problems.push(`${path}: cannot expand ${reference}: ${messageOf(error)}`);
        return reference;
      }
    });
  }

  function isUnusedReference(value: unknown, path: string): boolean {
    const isUnused = [...unused].some((key) => path === key || path.startsWith(`${key}.`));
    return isUnused && typeof value === "string" && value.search(REFERENCE) >= 0;
  }

  function walk(value: unknown, schemas: TSchema[], path: string): unknown {
    if (typeof value === "string") {
      const text = expandText(value, path);
      return text === value ? value : coerce(text, schemas);
    }
    if (Array.isArray(value)) {
      const items = schemas.flatMap((parent) => alternatives(parent.items));
      return value.map((item, index) => walk(item, items, `${path}[${index}]`));
    }
    if (value === null || typeof value !== "object") return value;
    return Object.fromEntries(
      Object.entries(value).flatMap(([key, child]) => {
        const children = schemas.flatMap((parent) => alternatives(childSchema(parent, key)));
        if (child === null && children.some(({ type }) => type === "object")) return [];
        const place = path ? `${path}.${key}` : key;
        return isUnusedReference(child, place) ? [] : [[key, walk(child, children, place)]];
      }),
    );
  }

  return { config: walk(config, [schema], ""), problems };
}

function readValue(path: string): string {
  return decodeText(readFileSync(path)).replace(/\r?\n$/, "");
}

function coerce(text: string, schemas: TSchema[]): unknown {
  const wants = (...types: string[]) => schemas.some(({ type }) => types.includes(type));
  if (wants("boolean") && /^(true|false)$/.test(text)) return text === "true";
  if (wants("number", "integer") && /^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  return text;
}

function alternatives(schema: TSchema | undefined): TSchema[] {
  if (schema === undefined) return [];
  return KindGuard.IsUnion(schema) ? schema.anyOf.flatMap(alternatives) : [schema];
}
