import { DirectiveLocation, type GraphQLSchema } from "graphql";
import type { Operation } from "../../operations/operation.ts";
import { remember } from "../../remember.ts";
import type { ContextArgument } from "../../schema/supergraph.ts";
import { type Budget, CHARACTERS_PER_STEP } from "../budget.ts";
import { inParentheses, printDirectives, printVariableDefinition } from "../normalize/print.ts";
import type { Field } from "../normalize/selection.ts";
import { CONTEXT_SUFFIX, type FieldGroup, type Plan } from "./plan.ts";

/** A longer selection becomes a fragment, or one that several types repeat would double at each level. */
const MAX_INLINE_LENGTH = 1000;
const STRING_VARIABLE_OR_SPREAD = /"(?:[^"\\]+|\\.)*"|\$(\w+)|\.\.\.(\w+)/g;

/** Writes the GraphQL that subgraphs get. */
export class RequestText {
  readonly parts: Plan["request"];
  readonly #budget: Budget;
  readonly #fragmentNames = new Map<string, string>();
  readonly #contextVariables = new Map<string, string>();

  constructor(api: GraphQLSchema, { node }: Operation, budget: Budget) {
    this.#budget = budget;
    const variableDefinitions = new Map(
      node.variableDefinitions?.map((each) => [
        each.variable.name.value,
        printVariableDefinition(each),
      ]),
    );
    const names = [...variableDefinitions.keys()];
    let ownVariable = "representations";
    while (names.some((name) => name.startsWith(ownVariable))) ownVariable = `_${ownVariable}`;
    // Entities are fetched by queries, also for a mutation or a subscription.
    const onQueries = node.directives?.filter(({ name }) =>
      api.getDirective(name.value)?.locations.includes(DirectiveLocation.QUERY),
    );
    this.parts = {
      directives: {
        query: printDirectives(onQueries),
        [node.operation]: printDirectives(node.directives),
      },
      variableDefinitions,
      fragments: new Map(),
      ownVariable,
    };
  }

  /** `parent` is the type that it is selected on; undefined for a root, which subgraphs name as they like. */
  field(
    field: Field,
    parent: string | undefined,
    selection: string,
    contexts: readonly ContextArgument[],
  ) {
    const fromContext = contexts.map(
      (each) => `${each.name}:$${this.contextVariable(each)}${CONTEXT_SUFFIX}`,
    );
    const written = inParentheses([field.arguments, ...fromContext].filter(Boolean).join(","));
    const head = `${aliased(field.dataKey, field.name)}${written}`;
    // A named fragment needs the type's name, and is written once for all values of a context.
    const mayBeNamed = parent !== undefined && contexts.length === 0;
    const texts = field.directives?.map(({ onField, onFragments }) =>
      onFragments.reduceRight((inner, { use, definition }) => {
        if (definition === undefined) return `...${use}{${inner}}`;
        return mayBeNamed ? `${this.#spread(`on ${parent}${definition}{${inner}}`)}${use}` : inner;
      }, `${head}${onField}${selection}`),
    );
    const text = texts?.join(" ") ?? `${head}${selection}`;
    this.#budget.spend(1 + text.length / CHARACTERS_PER_STEP);
    return text;
  }

  selectionSet(type: string | undefined, selections: Iterable<string>): string {
    const text = `{${[...selections].join(" ")}}`;
    return type && text.length > MAX_INLINE_LENGTH
      ? `{${this.#spread(`on ${type}${text}`)}}`
      : text;
  }

  contextVariable(argument: ContextArgument): string {
    return remember(
      this.#contextVariables,
      `${contextId(argument)} ${argument.type}`,
      () => `${this.parts.ownVariable}_context${this.#contextVariables.size}_`,
    );
  }

  /** What a request with `selection` in it has to define. */
  usedBy(selection: string): Pick<FieldGroup, "variables" | "fragments"> {
    const variables = new Set<string>();
    const fragments = new Set<string>();
    const texts = [selection];
    for (const text of texts) {
      this.#budget.spend(text.length / CHARACTERS_PER_STEP);
      for (const [, variable = "", spread = ""] of text.matchAll(STRING_VARIABLE_OR_SPREAD)) {
        if (this.parts.variableDefinitions.has(variable)) variables.add(variable);
        const fragment = this.parts.fragments.get(spread);
        if (fragment && !fragments.has(spread)) texts.push(fragment);
        if (fragment) fragments.add(spread);
      }
    }
    return { variables: [...variables], fragments: [...fragments] };
  }

  #spread(definition: string): string {
    const name = remember(this.#fragmentNames, definition, () => `F${this.#fragmentNames.size}`);
    this.parts.fragments.set(name, `fragment ${name} ${definition}`);
    return `...${name}`;
  }
}

export function contextId({ context, selection }: ContextArgument): string {
  return `${context} ${selection}`;
}

export function aliased(key: string, name: string): string {
  return key === name ? name : `${key}:${name}`;
}
