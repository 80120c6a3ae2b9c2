import {
  type ASTVisitor,
  type DocumentNode,
  type GraphQLSchema,
  getNamedType,
  getOperationAST,
  isEnumType,
  isInputObjectType,
  Kind,
  print,
  separateOperations,
  stripIgnoredCharacters,
  TypeInfo,
  type ValueNode,
  visit,
  visitWithTypeInfo,
} from "graphql";
import { coordinatesOf } from "./coordinates.ts";

/** An operation as it is recorded. */
export interface Signature {
  /** The operation and its fragments, with a placeholder for every literal. */
  document: string;
  coordinates: string[];
}

const EMPTY_STRING: ValueNode = { kind: Kind.STRING, value: "" };

export function signatureOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  operationName: string | undefined,
): Signature | undefined {
  const operation = getOperationAST(document, operationName);
  const own = operation && separateOperations(document)[operation.name?.value ?? ""];
  if (!own) return undefined;
  const types = new TypeInfo(schema);
  const masked = visit(own, visitWithTypeInfo(types, masking(types)));
  return {
    document: stripIgnoredCharacters(print(masked)),
    coordinates: coordinatesOf(schema, masked),
  };
}

/** Enum values and input fields stay, being the schema's words. Inside a scalar they are data. */
function masking(types: TypeInfo): ASTVisitor {
  const expected = () => getNamedType(types.getInputType());
  const undescribed = { leave: (node: object) => ({ ...node, description: undefined }) };
  return {
    IntValue: { leave: (node) => ({ ...node, value: "0" }) },
    FloatValue: { leave: (node) => ({ ...node, value: "0" }) },
    BooleanValue: { leave: (node) => ({ ...node, value: true }) },
    StringValue: { leave: () => EMPTY_STRING },
    EnumValue: { leave: (node) => (isEnumType(expected()) ? node : EMPTY_STRING) },
    ObjectValue: { leave: (node) => (isInputObjectType(expected()) ? node : EMPTY_STRING) },
    ListValue: {
      leave: (node) => ({
        ...node,
        values: [...new Map(node.values.map((item) => [print(item), item])).values()],
      }),
    },
    OperationDefinition: undescribed,
    FragmentDefinition: undescribed,
    VariableDefinition: undescribed,
  };
}
