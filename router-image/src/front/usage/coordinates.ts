import {
  type DocumentNode,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isSpecifiedDirective,
  isSpecifiedScalarType,
  Kind,
  type NamedTypeNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from "graphql";

/** What a document uses, in the words of `Coordinates` in federation/checks. */
export function coordinatesOf(schema: GraphQLSchema, document: DocumentNode): string[] {
  const used = new Set<string>();
  const types = new TypeInfo(schema);
  const conditions = new Map<string, NamedTypeNode>();
  for (const definition of document.definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION) {
      conditions.set(definition.name.value, definition.typeCondition);
    }
  }

  function use(type: GraphQLType | null | undefined) {
    const named = getNamedType(type);
    if (named && !isSpecifiedScalarType(named)) used.add(named.name);
    return named;
  }

  function useAnyValueOf(type: GraphQLType | null | undefined): void {
    const named = use(type);
    if (!(isEnumType(named) || isInputObjectType(named)) || used.has(`${named}.*`)) return;
    used.add(`${named}.*`);
    if (isEnumType(named)) return;
    for (const field of Object.values(named.getFields())) useAnyValueOf(field.type);
  }

  function useSpread(condition: NamedTypeNode | undefined): void {
    const parent = types.getParentType()?.name;
    if (condition && condition.name.value !== parent) used.add(`${parent}>${condition.name.value}`);
  }

  const currentField = () => `${types.getParentType()}.${types.getFieldDef()?.name}`;
  visit(
    document,
    visitWithTypeInfo(types, {
      SelectionSet: () => void use(types.getParentType()),
      InlineFragment: (node) => useSpread(node.typeCondition),
      FragmentSpread: (node) => useSpread(conditions.get(node.name.value)),
      VariableDefinition: () => useAnyValueOf(types.getInputType()),
      Field() {
        used.add(currentField());
        if (isLeafType(getNamedType(types.getType()))) useAnyValueOf(types.getType());
      },
      Directive(node) {
        const directive = types.getDirective();
        if (!directive || isSpecifiedDirective(directive)) return false;
        used.add(`@${node.name.value}`);
        return undefined;
      },
      Argument(node) {
        used.add(`${types.getDirective() ?? currentField()}@${node.name.value}`);
        use(types.getInputType());
      },
      ObjectField(node) {
        used.add(`${getNamedType(types.getParentInputType())}.${node.name.value}`);
        use(types.getInputType());
      },
      EnumValue: (node) => void used.add(`${getNamedType(types.getInputType())}.${node.value}`),
    }),
  );
  return [...used].filter((coordinate) => !/(^|\.)__/.test(coordinate));
}
