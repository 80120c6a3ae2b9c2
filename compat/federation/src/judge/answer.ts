import {
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  TypeNameMetaFieldDef,
} from "graphql";
import { at, isObject, type Path, startsWith } from "../json.ts";
import { canonical } from "../serve/data.ts";
import type { Execution } from "../serve/monolith.ts";
import type { Subgraphs } from "../serve/subgraphs.ts";
import type { Losses } from "./losses.ts";
import { Mismatch } from "./mismatch.ts";
import type { Merged } from "./parts.ts";

/** A field or list item of the answer that one server would give if nulls did not rise. */
interface Position {
  path: Path;
  nonNull: boolean;
  isAbstract: boolean;
  value: unknown;
  failed: boolean;
  /** Whether federation may fail here although one server does not. */
  excused(): boolean;
  children: Map<string | number, Position> | undefined;
}

/** Holds an answer to the rules in README.md. Each check throws a `Mismatch`. */
export class Judge {
  readonly #root: Position;
  readonly #reference: Execution;
  readonly #got: Merged;
  readonly #errors: Path[];
  readonly #defers: boolean;

  constructor(schema: GraphQLSchema, reference: Execution, losses: Losses, got: Merged, defers: boolean) {
    this.#root = positions(schema, reference, losses);
    this.#reference = reference;
    this.#got = got;
    this.#errors = (got.errors ?? []).flatMap(({ path }) => (path ? [path] : []));
    this.#defers = defers;
  }

  checkData(): void {
    if (this.#got.data === undefined) throw new Mismatch("no data", String(this.#got.errors?.[0]?.message));
    this.#compare(this.#root, this.#got.data);
    for (const path of this.#got.failedFragments) {
      const position = this.#along(path)?.at(-1);
      if (!position || !this.#isNulledFromBelow(position))
        throw new Mismatch("@defer: a fragment fails without a cause", path);
    }
  }

  checkErrors(): void {
    const seen = new Set<string>();
    for (const { path, message } of this.#got.errors ?? []) {
      if (!path) throw new Mismatch("error without a path", message);
      const detail = `at ${JSON.stringify(path)}: ${message}`;
      const along = this.#along(path) ?? this.#alongToUnknownType(path);
      if (!along) throw new Mismatch("error at a path that the operation lacks", detail);
      if (!along.at(-1)?.failed && !along.some((each) => each.excused()))
        throw new Mismatch("error where nothing failed", detail);
      const inFailedFragment = this.#got.failedFragments.some((each) => startsWith(path, each));
      if ((at(this.#got.data, path) ?? null) !== null && !inFailedFragment)
        throw new Mismatch("error at a field that has a value", detail);
      if (seen.has(path.join(".")) && !this.#defers) throw new Mismatch("two errors for one field", detail);
      seen.add(path.join("."));
    }
  }

  /** Each mutation is sent once and in order, and none runs after the one that made `data` null. */
  checkMutations(sent: Subgraphs["mutations"]): void {
    const wanted = this.#reference.mutations;
    // An earlier one may have an error too, and yet have had a value.
    const fatal = wanted.findLastIndex(({ key }) => {
      const position = this.#root.children?.get(key);
      return this.#got.data === null && position?.nonNull && this.#isExplained(position);
    });
    const count = fatal < 0 ? wanted.length : fatal + 1;
    const isRight = sent.every(({ call, ran }, index) => call === wanted[index]?.call && (index < count || !ran));
    if (isRight && sent.length >= count) return;
    const list = (all: { call: string }[]) => all.map(({ call }) => call.replace(" after ", "")).join(", ");
    throw new Mismatch("wrong side effects", `ran [${list(sent)}], not [${list(wanted.slice(0, count))}]`);
  }

  #compare(position: Position, got: unknown): void {
    const { path, value, children } = position;
    if (got === null) {
      if (position.nonNull) throw new Mismatch("null in a non-null field", path);
      if ((value === null && !position.failed) || this.#isExplained(position)) return;
      throw new Mismatch(this.#mayBeNull(position) ? "null without its error" : "null without a cause", path);
    }
    if (position.failed) throw new Mismatch("a value for a field that failed", path);
    if (!children) {
      if (canonical(got) !== canonical(value)) throw new Mismatch("wrong value", path);
    } else if (Array.isArray(value)) {
      if (!Array.isArray(got) || got.length !== value.length) throw new Mismatch("wrong list", path);
      for (const [index, item] of children) this.#compare(item, got[Number(index)]);
    } else if (isObject(got)) this.#compareFields(path, children, got);
    else throw new Mismatch("wrong value", path);
  }

  #compareFields(path: Path, fields: Map<string | number, Position>, got: Record<string, unknown>): void {
    const keys = Object.keys(got);
    const extra = keys.find((key) => !fields.has(key));
    if (extra !== undefined) throw new Mismatch("extra field", [...path, extra]);
    for (const [key, field] of fields) {
      if (Object.hasOwn(got, key)) this.#compare(field, got[key]);
      else if (!this.#got.failedFragments.some((each) => startsWith(path, each)))
        throw new Mismatch("missing field", field.path);
    }
    if (!this.#defers && String(keys) !== String([...fields.keys()])) throw new Mismatch("wrong key order", path);
  }

  #mayBeNull(position: Position): boolean {
    const below = [...(position.children?.values() ?? [])];
    return position.failed || position.excused() || below.some((each) => each.nonNull && this.#mayBeNull(each));
  }

  /** Whether a position may be null, and an error says why. */
  #isExplained(position: Position): boolean {
    if (!this.#errors.some((path) => startsWith(path, position.path))) return false;
    return position.failed || position.excused() || this.#isNulledFromBelow(position);
  }

  #isNulledFromBelow({ children }: Position): boolean {
    return [...(children?.values() ?? [])].some((each) => each.nonNull && this.#isExplained(each));
  }

  /** Below a null, the router cannot tell a failed key from the client's field of that name on another type. */
  #alongToUnknownType(path: Path): Position[] | undefined {
    const along = this.#along(path.slice(0, -1));
    const object = along?.at(-1);
    return object?.isAbstract && (at(this.#got.data, object.path) ?? null) === null ? along : undefined;
  }

  /** The positions from the root down to a path. */
  #along(path: Path): Position[] | undefined {
    const found = [this.#root];
    for (const step of path) {
      const next = found.at(-1)?.children?.get(step);
      if (!next) return undefined;
      found.push(next);
    }
    return found;
  }
}

function positions(schema: GraphQLSchema, { result, fields }: Execution, losses: Losses): Position {
  const failures = new Set(result.errors?.map(({ path }) => path?.join(".")));
  const fieldsOf = (path: Path, value: unknown) =>
    isObject(value) ? new Map(Object.keys(value).map((key) => [key, field([...path, key], value[key])])) : undefined;

  function field(path: Path, value: unknown): Position {
    const source = fields.get(path.join("."));
    const owner = source && (schema.getType(source.object.type) as GraphQLObjectType);
    const definition = (source && owner?.getFields()[source.field]) ?? TypeNameMetaFieldDef;
    const level = (type: GraphQLOutputType, indices: number[]): Position => {
      const inner = getNullableType(type);
      const own = at(value, indices);
      const here = [...path, ...indices];
      let children: Position["children"];
      if (isListType(inner)) {
        if (Array.isArray(own))
          children = new Map(own.map((_, index) => [index, level(inner.ofType, [...indices, index])]));
      } else if (!isLeafType(inner)) children = fieldsOf(here, own);
      return {
        path: here,
        nonNull: isNonNullType(type),
        isAbstract: isAbstractType(inner),
        value: own,
        failed: failures.has(here.join(".")),
        excused: () =>
          source !== undefined && losses.excuses(source.object, source.field, indices, at(source.value, indices)),
        children,
      };
    };
    return level(definition.type, []);
  }

  const { data } = result;
  return {
    path: [],
    nonNull: false,
    isAbstract: false,
    value: data,
    failed: false,
    excused: () => false,
    children: fieldsOf([], data),
  };
}
