import { type DocumentNode, type FragmentSpreadNode, type InlineFragmentNode, visit } from "graphql";
import { at, isObject, type Path } from "../json.ts";
import type { Answer, Part } from "../routers/router.ts";
import { Mismatch } from "./mismatch.ts";

export interface Merged extends Answer {
  /** Where a deferred fragment came with `data: null`. */
  failedFragments: Path[];
}

/** What a client holds after the last part. */
export function mergeParts(parts: Part[], query: string, hasFailures: boolean): Merged {
  const [first, ...rest]: Part[] = JSON.parse(JSON.stringify(parts));
  if (parts.some(({ hasNext = false }, index) => hasNext !== index < parts.length - 1)) {
    throw new Mismatch("@defer: wrong hasNext", "only the last part may, and must, end the answer");
  }
  const errors = parts.flatMap((part) => part.errors ?? []);
  const failedFragments: Path[] = [];
  for (const { path, data, label, errors: own = [] } of rest.flatMap((part) => part.incremental ?? [])) {
    errors.push(...own);
    const target = at(first?.data, path);
    if (label !== undefined && !query.includes(`"${label}"`)) throw new Mismatch("@defer: unknown label", label);
    if (!isObject(target)) {
      // Another fragment's failure may have taken the object away.
      if (!hasFailures) throw new Mismatch("@defer: a part has no object to go into", path);
    } else if (data === null) failedFragments.push(path);
    else merge(target, data, path, hasFailures);
  }
  return { data: first?.data, errors, failedFragments };
}

function merge(known: unknown, added: unknown, path: Path, hasFailures: boolean): unknown {
  if (known === undefined) return added;
  if (hasFailures && (known === null || added === null)) return null;
  if (Array.isArray(known) && Array.isArray(added) && known.length === added.length) {
    return known.map((item, index) => merge(item, added[index], [...path, index], hasFailures));
  }
  if (isObject(known) && isObject(added)) {
    for (const [key, each] of Object.entries(added)) {
      const value = merge(at(known, [key]), each, [...path, key], hasFailures);
      // An assignment would lose the alias `__proto__`.
      Object.defineProperty(known, key, { value, enumerable: true, writable: true, configurable: true });
    }
  } else if (known !== added) throw new Mismatch("@defer: parts disagree", path);
  return known;
}

/** The operation without the fragments that may come later. */
export function withoutDeferred(document: DocumentNode): DocumentNode {
  const drop = ({ directives }: InlineFragmentNode | FragmentSpreadNode) =>
    directives?.some(({ name }) => name.value === "defer") ? null : undefined;
  return visit(document, { InlineFragment: drop, FragmentSpread: drop });
}

export function checkFirstPart(wanted: unknown, got: unknown, path: Path = []): void {
  if (got === undefined) throw new Mismatch("@defer: the first part lacks a field that is not deferred", path);
  if (wanted === null || got === null || typeof wanted !== "object") return;
  for (const [key, each] of Object.entries(wanted)) checkFirstPart(each, at(got, [key]), [...path, key]);
}
