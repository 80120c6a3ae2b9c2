import type { GraphQLErrorExtensions } from "graphql";
import { isJsonObject, type JsonObject, type Path } from "../../operations/json.ts";

export interface ErrorReport {
  message: string;
  path?: Path | undefined;
  extensions?: GraphQLErrorExtensions | undefined;
}

/** An error, and the data keys and indexes that lead to it from where it is kept. */
export interface Cause {
  error: ErrorReport;
  path: Path;
}

/**
 * Takes the place of a value that an error has made null. Errors thus travel with the data: to every
 * place where an entity appears, and to the fields that needed the value.
 */
export class Failure {
  readonly causes: Cause[];
  /** Set if the subgraph gave up on the whole object: the errors that made it do so. */
  readonly ofObject: Cause[] | undefined;

  constructor(causes: Cause[], ofObject?: Cause[]) {
    this.causes = causes;
    this.ofObject = ofObject;
  }

  static of(code: string, message: string): Failure {
    return new Failure([{ error: { message, extensions: { code } }, path: [] }]);
  }

  /** For a field that cannot be computed without this value. Of the errors below it, one says enough. */
  passedOn(): Failure {
    const causes = this.causes.length > 0 ? this.causes : (this.ofObject ?? []);
    const own = causes.filter(({ path }) => path.length === 0);
    return new Failure(own.length > 0 ? own : atTop(causes.slice(0, 1)));
  }

  /** For one that an error's path has put inside a custom scalar. */
  toJSON(): null {
    return null;
  }
}

/** Where an object keeps the errors that name a value which is there all the same. */
export const WARNINGS = Symbol("errors beside values");

export type DataObject = JsonObject & { [WARNINGS]?: Cause[] };

export function isDataObject(value: unknown): value is DataObject {
  return isJsonObject(value) && !(value instanceof Failure);
}

export function atTop(causes: readonly Cause[]): Cause[] {
  return causes.map(({ error }) => ({ error, path: [] }));
}

/** Puts each error where its path first meets a null. */
export function placeErrors(object: DataObject, causes: readonly Cause[]): void {
  for (const cause of causes) {
    if (!replaceNull(object, cause)) object[WARNINGS] = [...(object[WARNINGS] ?? []), cause];
  }
}

function replaceNull(object: DataObject, { error, path }: Cause): boolean {
  let holder: JsonObject = object;
  for (const [index, step] of path.entries()) {
    const value = Object.hasOwn(holder, step) ? holder[step] : undefined;
    if (value === null || value instanceof Failure) {
      const failure = value ?? new Failure([]);
      failure.causes.push({ error, path: path.slice(index + 1) });
      holder[step] = failure;
      return true;
    }
    if (typeof value !== "object") return false;
    holder = value as JsonObject;
  }
  return false;
}

/** What stands in for each field of an object that a subgraph has made null. */
export function failuresFor(dataKeys: readonly string[], causes: readonly Cause[]): DataObject {
  const general = causes.filter(({ path }) => path.length === 0);
  const byKey = Map.groupBy(causes, ({ path }) => path[0]);
  const ofObject = general.length > 0 ? undefined : atTop(causes.slice(0, 1));
  return Object.fromEntries(
    dataKeys.map((key) => {
      const own = (byKey.get(key) ?? []).map(({ error, path }) => ({ error, path: path.slice(1) }));
      return [key, new Failure([...own, ...general], ofObject)];
    }),
  );
}
