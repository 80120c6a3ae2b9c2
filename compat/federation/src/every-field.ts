import {
  buildSchema,
  executeSync,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isListType,
  isNonNullType,
  isObjectType,
  isRequiredInputField,
} from "graphql";
import type { Composed } from "./composer.ts";
import { Mismatch } from "./judge/mismatch.ts";
import type { Part, Router, SubgraphRequest } from "./routers/router.ts";
import { buildSubgraphSchema } from "./serve/subgraph-schema.ts";
import { parseValid } from "./serve/subgraphs.ts";
import { receive } from "./trial.ts";

type Field = GraphQLField<unknown, unknown>;

/** An operation, and the object type that each of its abstract fields has to return for the end to be reached. */
interface Probe {
  query: string;
  types: Map<string, string>;
}

export interface Checked {
  operations: number;
  requests: number;
  failures: { mismatch: Mismatch; query: string; requests: SubgraphRequest[] }[];
}

/** Asks for every field of every type, below every field that returns that type, from subgraphs with mock data. */
export async function checkEveryField({ subgraphs, apiSdl }: Composed, router: Router): Promise<Checked> {
  const api = buildSchema(apiSdl, { assumeValid: true });
  const schemas = new Map(subgraphs.map(({ name, sdl }) => [name, buildSubgraphSchema(sdl)]));
  // `@oneOf` holds in a subgraph even if the supergraph has lost it.
  for (const type of Object.values(api.getTypeMap()).filter(isInputObjectType)) {
    type.isOneOf = [...schemas.values()].some((each) => {
      const own = each.getType(type.name);
      return isInputObjectType(own) && own.isOneOf;
    });
  }
  const checked: Checked = { operations: 0, requests: 0, failures: [] };
  for (const { query, types } of probes(api)) {
    const requests: SubgraphRequest[] = [];
    const parts: Part[] = [];
    let mismatch: Mismatch | undefined;
    const send = async (request: SubgraphRequest) => {
      requests.push(request);
      const answer = mock(schemas.get(request.subgraph), api, request, types);
      if (typeof answer !== "string") return JSON.parse(JSON.stringify(answer));
      mismatch ??= new Mismatch("invalid request", `${request.subgraph}: ${answer}`);
      return { errors: [{ message: answer }] };
    };
    await receive(router, { query, variables: {} }, send, parts).catch((error) => {
      mismatch = error;
    });
    const [{ data, errors } = {}] = parts;
    if (data === undefined || requests.length === 0) mismatch ??= new Mismatch("no plan", String(errors?.[0]?.message));
    // Mocks of a shared field need not agree, so only an error that no field caused counts.
    const general = errors?.find(({ path }) => !path);
    if (general) mismatch ??= new Mismatch("error without a path", general.message);
    checked.operations++;
    checked.requests += requests.length;
    if (mismatch) checked.failures.push({ mismatch, query, requests });
  }
  return checked;
}

function* probes(api: GraphQLSchema): Iterable<Probe> {
  interface Way {
    type: GraphQLObjectType;
    around(selection: string): string;
    types: Map<string, string>;
  }
  const roots = { query: api.getQueryType(), mutation: api.getMutationType() };
  const ways: Way[] = Object.entries(roots).flatMap(([operation, type]) =>
    type ? [{ type, around: (selection: string) => `${operation} { ${selection} }`, types: new Map() }] : [],
  );
  const reached = new Set(ways.map(({ type }) => type));
  for (const way of ways) {
    for (const field of Object.values(way.type.getFields())) {
      const target = getNamedType(field.type);
      if (!isCompositeType(target)) {
        if (Object.values(roots).includes(way.type)) yield { query: way.around(call(field)), types: way.types };
        continue;
      }
      const objects = isAbstractType(target) ? api.getPossibleTypes(target) : [target];
      const below = (selection: string) => way.around(`${call(field)} { ${selection} }`);
      if (objects.length === 0) yield { query: below("__typename"), types: way.types };
      for (const type of objects) {
        const types = new Map(way.types).set(field.name, type.name);
        const around = (selection: string) => below(type === target ? selection : `... on ${type} { ${selection} }`);
        yield { query: around(everyField(type)), types };
        if (isInterfaceType(target)) yield { query: below(everyField(target)), types };
        if (!reached.has(type)) ways.push({ type, around, types });
        reached.add(type);
      }
    }
  }
}

function everyField(type: { getFields(): Record<string, Field> }): string {
  const fields = Object.values(type.getFields());
  return fields
    .map((field) => call(field) + (isCompositeType(getNamedType(field.type)) ? " { __typename }" : ""))
    .join(" ");
}

function call({ name, args }: Field): string {
  const required = args.filter(({ type }) => isNonNullType(type)).map((each) => `${each.name}: ${literal(each.type)}`);
  return required.length > 0 ? `${name}(${required.join(", ")})` : name;
}

function literal(reference: GraphQLInputType): string {
  const type = getNullableType(reference);
  if (isListType(type)) return "[]";
  if (isEnumType(type)) return String(type.getValues()[0]?.name);
  if (!isInputObjectType(type)) return JSON.stringify(scalar(type));
  const fields = Object.values(type.getFields());
  const given = type.isOneOf ? fields.slice(0, 1) : fields.filter(isRequiredInputField);
  return `{${given.map((each) => `${each.name}: ${literal(each.type)}`).join(", ")}}`;
}

const scalar = ({ name }: GraphQLNamedType) => (name === "Boolean" ? true : ["Int", "Float"].includes(name) ? 1 : "1");

/** An answer with one item in each list, or why the request is invalid. */
function mock(
  schema: GraphQLSchema | undefined,
  api: GraphQLSchema,
  request: SubgraphRequest,
  types: Map<string, string>,
) {
  if (!schema) return "There is no such subgraph";
  const document = parseValid(schema, request.query);
  if (typeof document === "string") return document;
  const objectOf = (type: GraphQLNamedType | null | undefined, wanted: Iterable<string | undefined>) => {
    const possible = isAbstractType(type)
      ? schema.getPossibleTypes(type).map(String)
      : isObjectType(type)
        ? [type.name]
        : [];
    const name =
      [...wanted].find((each) => each && possible.includes(each)) ??
      possible.find((each) => api.getType(each)) ??
      possible[0];
    return name ? { __typename: name } : null;
  };
  const value = (reference: GraphQLOutputType, field: string): unknown => {
    const type = getNullableType(reference);
    if (isListType(type)) return [value(type.ofType, field)];
    const visible = api.getType(type.name);
    // An interface object stands for nothing if its interface has no implementation.
    if (isInterfaceType(visible) && isObjectType(type) && api.getPossibleTypes(visible).length === 0) return null;
    if (isCompositeType(type)) return objectOf(type, [types.get(field)]);
    if (!isEnumType(type)) return scalar(type);
    const values = type.getValues();
    return (values.find(({ name }) => isEnumType(visible) && visible.getValue(name)) ?? values[0])?.name;
  };
  let problem: string | undefined;
  const entity = ({ __typename }: { __typename: string }) => {
    const found = objectOf(schema.getType(__typename), [...types.values()].reverse());
    if (!found || objectOf(schema.getType("_Entity"), [found.__typename])?.__typename !== found.__typename) {
      problem = `${__typename} is no entity here`;
    }
    return found;
  };
  const result = executeSync({
    schema,
    document,
    variableValues: request.variables,
    fieldResolver: (_, args, __, { fieldName, returnType }) =>
      fieldName === "_entities" ? args.representations.map(entity) : value(returnType, fieldName),
  });
  return problem ?? ("data" in result ? result : String(result.errors?.[0]?.message));
}
