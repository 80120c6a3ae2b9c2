export type Path = readonly (string | number)[];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  value !== null && typeof value === "object" && !Array.isArray(value);

/** The value at a path, or undefined if the path leads nowhere. */
export function at(value: unknown, path: Path): unknown {
  let found = value;
  for (const step of path) {
    if (found === null || typeof found !== "object" || !Object.hasOwn(found, step)) return undefined;
    found = (found as Record<string, unknown>)[step];
  }
  return found;
}

export const startsWith = (path: Path, prefix: Path) => prefix.every((step, index) => path[index] === step);
