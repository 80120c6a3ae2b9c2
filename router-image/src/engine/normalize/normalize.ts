import { type FieldNode, Kind, OperationTypeNode, print, type SelectionSetNode } from "graphql";
import {
  argumentOf,
  deferOn,
  responseKey,
  selectionSetOf,
  type Variables,
} from "../../operations/ast.ts";
import { requestError } from "../../operations/errors.ts";
import { type Operation, operationOf } from "../../operations/operation.ts";
import { remember } from "../../remember.ts";
import type { TypeRef } from "../../schema/type-ref.ts";
import { CHARACTERS_PER_STEP } from "../budget.ts";
import type { Planning } from "../plan/planning.ts";
import type { Location } from "../plan/positions.ts";
import { type Collector, collectFields, type Occurrence, type Written } from "./collect.ts";
import { printArguments, printDirectives } from "./print.ts";
import {
  type Directives,
  type Field,
  isPlanned,
  type Selection,
  selectionOver,
} from "./selection.ts";

const TYPENAME: TypeRef = { name: "String", nonNull: true, items: undefined };
const OPAQUE: TypeRef = { name: "", nonNull: false, items: undefined };

/** What makes one request's plan differ from another's for the same operation. */
export interface Variant {
  /** Only those of `@skip`, `@include` and `@defer` are read. */
  variables: Variables;
  /** The fields that this client may not read. */
  denied: ReadonlySet<FieldNode>;
  /** The progressive overrides of at least this share are on. */
  overridesFrom: number;
}

/** The operation as one selection on its root type. */
export function normalize(planning: Planning, operation: Operation, variant: Variant): Selection {
  const { supergraph, routes, interner, keys, budget, rootType } = planning;
  const setIds = new Map<SelectionSetNode, number>();
  const selections = new Map<string, Selection>();

  /** `locations` are all those where a value here could be had. */
  function select(type: string, sets: readonly Written[], locations: readonly Location[]) {
    const written = sets.map(({ set, around }) => [
      remember(setIds, set, () => setIds.size),
      around.map(Object.values),
    ]);
    return remember(selections, `${type} ${written} ${locations.map(({ id }) => id)}`, () => {
      const types = supergraph.possibleTypes(type).filter((each) => planning.api.getType(each));
      const excluded = types.filter((each) => !routes.canOccur(each, locations));
      const fieldsOf = (each: string) => fieldsOn(each, type, sets, locations);
      const fields = selectionOver(supergraph, type, types, fieldsOf);
      const isDivided = ({ kind, name, selection }: Field) =>
        kind === "subgraph" &&
        !selection &&
        locations.every((location) =>
          routes.locations.narrowed(location).some((each) => routes.lacksOwnKey(each, name)),
        );
      const comparedKeys = (fields.isAbstract && locations.length > 1 ? fields.common : [])
        .filter(isDivided)
        .map((field) => ({ field, otherDataKey: keys.forComparison(field.name) }));
      return interner.selection({ ...fields, isInput: false, excluded, comparedKeys });
    });
  }

  function fieldsOn(
    type: string,
    place: string,
    sets: readonly Written[],
    at: readonly Location[],
  ) {
    budget.spend(1);
    const collector: Collector = {
      supergraph,
      budget,
      fragments: operation.fragments,
      variables: variant.variables,
      defer(fragment, content) {
        const directive = deferOn(fragment);
        if (!directive || argumentOf(directive, "if", variant.variables) === false)
          return undefined;
        return deferred(type, content, argumentOf(directive, "label", variant.variables), at);
      },
    };
    return collectFields(collector, type, sets).map((each) =>
      Array.isArray(each) ? fieldOf(type, place, each, at) : each,
    );
  }

  /** Undefined unless all of the fragment can be fetched by a request of its own. */
  function deferred(type: string, content: Written, label: unknown, at: readonly Location[]) {
    const isSerial = supergraph.operationOf(type) === OperationTypeNode.MUTATION;
    if (isSerial || operation.type === "subscription") return undefined;
    const selection = select(type, [content], at);
    const fields = selection.common.filter(isPlanned);
    if (fields.length === 0 || !routes.canFetchLater(type, at, fields)) return undefined;
    const text = typeof label === "string" ? label : undefined;
    const dataKey = keys.forDeferred(selection.id, text);
    const names = { name: "", responseKey: "", dataKey, arguments: "" };
    return interner.field({ kind: "deferred", ...names, type: OPAQUE, selection, label: text });
  }

  function fieldOf(
    parent: string,
    place: string,
    group: Occurrence[],
    at: readonly Location[],
  ): Field {
    const nodes = group.map(({ node }) => node);
    const [node] = nodes as [FieldNode];
    const name = node.name.value;
    const own = {
      name,
      responseKey: responseKey(node),
      dataKey: "",
      arguments: "",
      selection: undefined,
    };
    const type = supergraph.field(parent, name)?.type;
    if (name === "__typename") return interner.field({ kind: "typename", ...own, type: TYPENAME });
    if (!type) {
      const text = introspectionOf(operation, nodes);
      budget.spend(text.length / CHARACTERS_PER_STEP);
      return interner.field({ kind: "introspection", ...own, type: OPAQUE, operation: text });
    }
    if (nodes.some((each) => variant.denied.has(each)))
      return interner.field({ kind: "denied", ...own, type });

    if (
      at.length > 0 &&
      at.every(({ subgraph }) => supergraph.isOutOfReach(parent, name, subgraph))
    )
      throw requestError(
        400,
        "QUERY_PLANNING_FAILED",
        `No subgraph can be asked for ${parent}.${name} here.`,
      );

    const written = printArguments(node.arguments);
    const directives = directivesOf(group);
    budget.spend(
      1 + (written.length + JSON.stringify(directives ?? "").length) / CHARACTERS_PER_STEP,
    );
    const sets = group.flatMap(({ node: { selectionSet: set }, on }) =>
      set ? [{ set, on: (supergraph.field(on, name)?.type ?? type).name, around: [] }] : [],
    );
    return interner.field({
      kind: "subgraph",
      ...own,
      dataKey: keys.forClient(
        parent,
        nodes,
        group.map(({ on }) => on),
        place,
      ),
      type,
      arguments: written,
      selection:
        sets.length === 0
          ? undefined
          : select(type.name, sets, routes.locationsOf(parent, name, at)),
      directives,
    });
  }

  return select(rootType, [{ on: rootType, set: operation.node.selectionSet, around: [] }], []);
}

function directivesOf(group: Occurrence[]): Directives[] | undefined {
  const all = group.map(({ node, around }) => ({
    onField: printDirectives(node.directives),
    onFragments: around,
  }));
  if (all.every(({ onField, onFragments }) => !onField && onFragments.length === 0))
    return undefined;
  return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
}

function introspectionOf({ node, fragments }: Operation, fields: FieldNode[]): string {
  const query = {
    ...node,
    operation: OperationTypeNode.QUERY,
    selectionSet: selectionSetOf(fields),
  };
  const whole = { kind: Kind.DOCUMENT, definitions: [query, ...fragments.values()] } as const;
  return print(operationOf(whole)?.document ?? whole);
}
