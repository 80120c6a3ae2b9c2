import {
  type DocumentNode,
  type FieldNode,
  type GraphQLSchema,
  type GraphQLType,
  getNullableType,
  isListType,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from "graphql";
import {
  type Fragments,
  fragmentsOf,
  isIncluded,
  responseKey,
  type Variables,
} from "../operations/ast.ts";
import { remember } from "../remember.ts";
import { isMet, type Requirement, type Requirements, type Scopes } from "./requirements.ts";

const MAX_REPORTED_PATHS = 100;

/** A client's document, with the fields in it that not everyone may read. */
export class GuardedDocument {
  readonly #fragments: Fragments;
  readonly #guarded: { field: FieldNode; requirements: Requirement[] }[] = [];
  readonly #types = new Map<FieldNode, GraphQLType | undefined | null>();

  constructor(schema: GraphQLSchema, requirements: Requirements, document: DocumentNode) {
    this.#fragments = fragmentsOf(document);
    const typeInfo = new TypeInfo(schema);
    const Field = (field: FieldNode): void => {
      const parent = typeInfo.getParentType();
      const required = parent ? requirements.of(parent, field.name.value) : [];
      if (required.length > 0) this.#guarded.push({ field, requirements: required });
      this.#types.set(field, typeInfo.getType());
    };
    visit(document, visitWithTypeInfo(typeInfo, { Field }));
  }

  deniedTo(scopes: Scopes): Set<FieldNode> {
    const denied = this.#guarded.filter(
      ({ requirements }) => !requirements.every((each) => isMet(each, scopes)),
    );
    return new Set(denied.map(({ field }) => field));
  }

  /** Where `operation` asks for denied fields, with `@` for each list on the way. */
  pathsOf(
    denied: ReadonlySet<FieldNode>,
    operation: OperationDefinitionNode,
    variables: Variables,
  ): string[][] {
    const known = new Map<SelectionSetNode, string[][]>();
    const pathsIn = (selectionSet: SelectionSetNode | undefined): string[][] => {
      if (!selectionSet) return [];
      return remember(known, selectionSet, () =>
        distinct(
          selectionSet.selections.flatMap((selection) => {
            if (!isIncluded(selection, variables)) return [];
            if (selection.kind === Kind.INLINE_FRAGMENT) return pathsIn(selection.selectionSet);
            if (selection.kind === Kind.FRAGMENT_SPREAD)
              return pathsIn(this.#fragments.get(selection.name.value)?.selectionSet);
            if (denied.has(selection)) return [[responseKey(selection)]];
            return pathsIn(selection.selectionSet).map((rest) => [
              responseKey(selection),
              ...listsIn(this.#types.get(selection)),
              ...rest,
            ]);
          }),
        ),
      );
    };
    return pathsIn(operation.selectionSet);
  }
}

function distinct(paths: string[][]): string[][] {
  return [...new Map(paths.map((path) => [path.join("."), path])).values()].slice(
    0,
    MAX_REPORTED_PATHS,
  );
}

function listsIn(type: GraphQLType | undefined | null): string[] {
  const nullable = getNullableType(type);
  return isListType(nullable) ? ["@", ...listsIn(nullable.ofType)] : [];
}
