package dev.tandemgraph.federation.connectors.schema;

import dev.tandemgraph.federation.connectors.mapping.Variable;
import dev.tandemgraph.federation.connectors.schema.Connector.Use;
import dev.tandemgraph.federation.connectors.schema.Types.ObjectType;
import graphql.language.FieldDefinition;
import graphql.language.InputValueDefinition;
import java.util.List;

/** Checks that the paths a connector reads from its variables exist. */
record VariableCheck(Types types, Problems problems, ConnectorDeclaration at) {

  /** Returns the fields that the connector needs of the object it is called for. */
  FieldTree needs() {
    FieldDefinition field = at.field();
    if (field != null) {
      uses(Variable.ARGS).forEach(use -> argument(use, field.getInputValueDefinitions(), 0));
    }
    uses(Variable.REQUEST).forEach(this::headers);
    uses(Variable.RESPONSE).forEach(this::headers);
    return needs(Variable.THIS).plus(needs(Variable.BATCH));
  }

  private FieldTree needs(Variable variable) {
    FieldTree needs = FieldTree.EMPTY;
    for (Use use : uses(variable)) {
      needs = needs.plus(fields(use, at.type(), 0));
      requireSubfields(use);
    }
    return needs;
  }

  private void argument(Use use, List<InputValueDefinition> candidates, int depth) {
    List<String> path = use.input().path();
    if (depth == path.size()) {
      return;
    }
    for (InputValueDefinition candidate : candidates) {
      if (candidate.getName().equals(path.get(depth))) {
        List<InputValueDefinition> fields = types.inputFields(candidate.getType());
        if (fields != null || types.isSimple(candidate.getType())) {
          argument(use, fields == null ? List.of() : fields, depth + 1);
        }
        return;
      }
    }
    unknown(use, depth, candidates.stream().map(InputValueDefinition::getName).toList());
  }

  private FieldTree fields(Use use, ObjectType type, int depth) {
    List<String> path = use.input().path();
    if (depth == path.size()) {
      return FieldTree.EMPTY;
    }
    FieldDefinition field = type.field(path.get(depth));
    if (field == null) {
      unknown(use, depth, type.fields().stream().map(FieldDefinition::getName).toList());
      return FieldTree.EMPTY;
    }
    ObjectType next = types.objectOf(field);
    if (depth + 1 < path.size() && types.isSimple(field.getType())) {
      unknown(use, depth + 1, List.of());
    }
    return FieldTree.of(
        field.getName(), next == null ? FieldTree.EMPTY : fields(use, next, depth + 1));
  }

  /** Only named fields are fetched, so an object as a whole would hold nothing. */
  private void requireSubfields(Use use) {
    ObjectType type = at.type();
    for (String name : use.input().path()) {
      FieldDefinition field = type.field(name);
      type = field == null ? null : types.objectOf(field);
      if (type == null) {
        return;
      }
    }
    List<String> path = use.input().path();
    boolean goesOn =
        uses(use.input().variable()).stream()
            .map(other -> other.input().path())
            .anyMatch(it -> it.size() > path.size() && it.subList(0, path.size()).equals(path));
    if (!goesOn) {
      report(use, "which is a whole " + type.name(), "Name the fields that it needs.");
    }
  }

  private void headers(Use use) {
    if (!use.input().path().isEmpty() && !use.input().path().get(0).equals("headers")) {
      unknown(use, 0, List.of("headers"));
    }
  }

  private void unknown(Use use, int depth, List<String> known) {
    // A longer path repeats the mistake of its prefix, which is a use of its own.
    if (depth == use.input().path().size() - 1) {
      report(
          use,
          "which does not exist",
          known.isEmpty() ? "Remove it, or declare it." : "Use one of " + known + ".");
    }
  }

  private void report(Use use, String fault, String advice) {
    var path = new StringBuilder(use.input().variable().toString());
    use.input().path().forEach(name -> path.append('.').append(name));
    String message = "%s reads %s, %s.".formatted(at.connector().coordinate(), path, fault);
    problems.add(Code.CONNECTOR_INVALID_VARIABLE, use.in(), use.input().offset(), message, advice);
  }

  private List<Use> uses(Variable variable) {
    return at.connector().uses(variable);
  }
}
