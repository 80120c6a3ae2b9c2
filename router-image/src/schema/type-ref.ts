import { Kind, type TypeNode } from "graphql";

/** A field's type. `name` is that of the innermost type, and `items` is set for a list. */
export interface TypeRef {
  name: string;
  nonNull: boolean;
  items: TypeRef | undefined;
}

export function typeRefOf(node: TypeNode): TypeRef {
  if (node.kind === Kind.NON_NULL_TYPE) return { ...typeRefOf(node.type), nonNull: true };
  if (node.kind === Kind.NAMED_TYPE)
    return { name: node.name.value, nonNull: false, items: undefined };
  const items = typeRefOf(node.type);
  return { name: items.name, nonNull: false, items };
}

/** As GraphQL writes it, with `name` in the place of the innermost type. */
export function printType(type: TypeRef, name = type.name): string {
  return `${type.items ? `[${printType(type.items, name)}]` : name}${type.nonNull ? "!" : ""}`;
}
