import {
  type FieldNode,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isInputObjectType,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  type SelectionSetNode,
  valueFromASTUntyped,
} from "graphql";
import { isIncluded, type Variables } from "../operations/ast.ts";
import { requestError } from "../operations/errors.ts";
import { isJsonObject, type JsonObject } from "../operations/json.ts";
import type { Operation } from "../operations/operation.ts";
import { asList } from "../release/links.ts";
import type { Field, ListSize, PriceList } from "./price-list.ts";

const MUTATION_COST = 10;

export interface Pricing {
  supergraph: GraphQLSchema;
  prices: PriceList;
  /** The length of a list that declares none. */
  listSize: number;
}

/** A length that a field gives to lists right below it. */
interface Sized {
  fields: readonly string[];
  size: number;
}

/**
 * The cost of an operation if every list is full. Fragments that exclude each other all count, so it
 * errs high. `limits.max_recursive_selections` bounds the work.
 */
export function estimate(pricing: Pricing, operation: Operation, variables: Variables): number {
  const { supergraph, prices } = pricing;

  function selections(
    parent: GraphQLNamedType | null | undefined,
    set: SelectionSetNode | undefined,
    sized?: Sized,
  ): number {
    const fields = isObjectType(parent) || isInterfaceType(parent) ? parent.getFields() : {};
    let cost = 0;
    for (const selection of set?.selections ?? []) {
      if (!isIncluded(selection, variables)) continue;
      if (selection.kind === Kind.FIELD) {
        const definition = fields[selection.name.value];
        if (definition) cost += field(definition, selection, sized);
        continue;
      }
      const fragment =
        selection.kind === Kind.INLINE_FRAGMENT
          ? selection
          : operation.fragments.get(selection.name.value);
      const condition = fragment?.typeCondition?.name.value;
      const type = condition ? supergraph.getType(condition) : parent;
      cost += selections(type, fragment?.selectionSet, sized);
    }
    return cost;
  }

  function field(definition: Field, node: FieldNode, inherited: Sized | undefined): number {
    const given = Object.fromEntries(
      (node.arguments ?? []).map((each) => [
        each.name.value,
        valueFromASTUntyped(each.value, variables),
      ]),
    );
    const declared = prices.listSizeOf(definition);
    const size = (declared && declaredSize(definition, declared, given)) ?? pricing.listSize;
    const sized = declared?.sizedFields.length ? { fields: declared.sizedFields, size } : undefined;
    const ownSize = sized ? pricing.listSize : size;
    const outermost = inherited?.fields.includes(definition.name) ? inherited.size : ownSize;
    const depth = listDepth(definition.type);
    const instances = depth === 0 ? 1 : outermost * pricing.listSize ** (depth - 1);
    const below = selections(getNamedType(definition.type), node.selectionSet, sized);
    return inputs(definition.args, given) + instances * (prices.weightOf(definition) + below);
  }

  function inputs(
    definitions: readonly (GraphQLArgument | GraphQLInputField)[],
    given: JsonObject,
  ): number {
    let cost = 0;
    for (const definition of definitions) {
      const type = getNamedType(definition.type);
      const members = isInputObjectType(type) ? Object.values(type.getFields()) : [];
      for (const item of asList(given[definition.name])) {
        cost += prices.weightOf(definition) + (isJsonObject(item) ? inputs(members, item) : 0);
      }
    }
    return cost;
  }

  const root = supergraph.getRootType(operation.node.operation);
  const base = operation.type === "mutation" ? MUTATION_COST : 0;
  return base + selections(root, operation.node.selectionSet);
}

function declaredSize(field: Field, declared: ListSize, given: JsonObject): number | undefined {
  const { slicingArguments, requireOneSlicingArgument, assumedSize } = declared;
  const slices = field.args
    .filter(({ name }) => slicingArguments.includes(name))
    .map(({ name, defaultValue }) => given[name] ?? defaultValue)
    .filter((value) => typeof value === "number");
  if (slicingArguments.length > 0 && requireOneSlicingArgument && slices.length !== 1) {
    const message = `The field ${field.name} needs exactly one of ${slicingArguments.join(", ")}.`;
    throw requestError(400, "COST_QUERY_PARSE_FAILURE", message);
  }
  // A negative length must not pay for the rest of the operation.
  return slices.length > 0 ? Math.max(0, ...slices) : assumedSize;
}

function listDepth(type: GraphQLType): number {
  const nullable = getNullableType(type);
  return isListType(nullable) ? 1 + listDepth(nullable.ofType) : 0;
}
