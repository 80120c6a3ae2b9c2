import {
  type ArgumentNode,
  type DirectiveNode,
  Kind,
  type ValueNode,
  type VariableDefinitionNode,
} from "graphql";
import { remember } from "../../remember.ts";
import { printType, typeRefOf } from "../../schema/type-ref.ts";

/** The router acts on these itself. */
const OWN_DIRECTIVES = ["skip", "include", "defer"];
const printed = new WeakMap<readonly ArgumentNode[], string>();

/** Without the parentheses. Numbers keep the digits that they were written with. */
export function printArguments(nodes: readonly ArgumentNode[] | undefined): string {
  if (!nodes?.length) return "";
  return remember(printed, nodes, () =>
    nodes.map(({ name, value }) => `${name.value}:${printValue(value)}`).join(","),
  );
}

/** Those that are meant for subgraphs. */
export function printDirectives(nodes: readonly DirectiveNode[] = []): string {
  return nodes
    .filter(({ name }) => !OWN_DIRECTIVES.includes(name.value))
    .map((node) => `@${node.name.value}${inParentheses(printArguments(node.arguments))}`)
    .join("");
}

export function printVariableDefinition(node: VariableDefinitionNode): string {
  const fallback = node.defaultValue ? `=${printValue(node.defaultValue)}` : "";
  const type = printType(typeRefOf(node.type));
  return `$${node.variable.name.value}:${type}${fallback}${printDirectives(node.directives)}`;
}

export function inParentheses(text: string): string {
  return text && `(${text})`;
}

function printValue(node: ValueNode): string {
  switch (node.kind) {
    case Kind.VARIABLE:
      return `$${node.name.value}`;
    case Kind.STRING:
      return JSON.stringify(node.value);
    case Kind.NULL:
      return "null";
    case Kind.LIST:
      return `[${node.values.map(printValue).join(",")}]`;
    case Kind.OBJECT:
      return `{${node.fields.map(({ name, value }) => `${name.value}:${printValue(value)}`).join(",")}}`;
    default:
      return String(node.value);
  }
}
