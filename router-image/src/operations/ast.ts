import {
  type DirectiveNode,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  Kind,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from "graphql";
import { withPlainNumbers } from "./json.ts";

export type Fragments = ReadonlyMap<string, FragmentDefinitionNode>;
export type Variables = Readonly<Record<string, unknown>>;

export function fragmentsOf(document: DocumentNode): Fragments {
  return new Map(
    document.definitions.flatMap((each) =>
      each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each]] : [],
    ),
  );
}

export function responseKey(field: FieldNode): string {
  return (field.alias ?? field.name).value;
}

export function selectionSetOf(selections: readonly SelectionNode[]): SelectionSetNode {
  return { kind: Kind.SELECTION_SET, selections };
}

function conditionsOf(selection: SelectionNode): DirectiveNode[] {
  const names = [GraphQLSkipDirective.name, GraphQLIncludeDirective.name];
  return selection.directives?.filter((directive) => names.includes(directive.name.value)) ?? [];
}

export function deferOn(selection: SelectionNode): DirectiveNode | undefined {
  return selection.directives?.find(({ name }) => name.value === "defer");
}

export function isIncluded(selection: SelectionNode, variables: Variables): boolean {
  if (!selection.directives?.length) return true;
  return conditionsOf(selection).every(
    (condition) =>
      argumentOf(condition, "if", variables) ===
      (condition.name.value === GraphQLIncludeDirective.name),
  );
}

export function argumentOf(
  directive: DirectiveNode,
  name: string,
  variables: Variables = {},
): unknown {
  const argument = directive.arguments?.find((each) => each.name.value === name);
  return argument && valueFromASTUntyped(argument.value, variables);
}

/** The variables that the client sent, over the operation's defaults. */
export function variablesOf(operation: OperationDefinitionNode, sent?: Variables): Variables {
  const defaults = operation.variableDefinitions?.flatMap(({ variable, defaultValue }) =>
    defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)]] : [],
  );
  return { ...Object.fromEntries(defaults ?? []), ...withPlainNumbers(sent) };
}
