package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeRef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a query path as an operation that is valid against the API. */
final class ExampleQuery {
  private ExampleQuery() {}

  static String of(QueryPath queryPath, Schema api) {
    List<QueryPath> steps = queryPath.fromRoot();
    Map<String, TypeRef> variables = new LinkedHashMap<>();
    StringBuilder body = new StringBuilder();
    for (QueryPath each : steps.subList(1, steps.size())) {
      body.append(each.step instanceof Field ? " { " : " { ... on ").append(each.step.name);
      if (each.step instanceof Field field) {
        body.append(arguments(field, variables));
      }
    }
    if (!(queryPath.step instanceof Field last) || api.typeOf(last).kind.isComposite()) {
      body.append(" { __typename }");
    }
    StringJoiner declared = new StringJoiner(", ", " (", ")").setEmptyValue("");
    variables.forEach((name, type) -> declared.add("$" + name + ": " + type));
    return keyword(steps.get(0).step.name, api) + declared + body + " }".repeat(steps.size() - 1);
  }

  /** Required arguments are passed as variables, since no made-up value suits every scalar. */
  private static String arguments(Field field, Map<String, TypeRef> variables) {
    StringJoiner passed = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Field argument : field.arguments.values()) {
      if (argument.isRequired()) {
        String variable = argument.name;
        for (int i = 2; variables.containsKey(variable); i++) {
          variable = argument.name + i;
        }
        variables.put(variable, argument.type);
        passed.add(argument.name + ": $" + variable);
      }
    }
    return passed.toString();
  }

  private static String keyword(String rootType, Schema api) {
    for (Map.Entry<Root, String> root : api.roots.entrySet()) {
      if (root.getValue().equals(rootType)) {
        return root.getKey().keyword;
      }
    }
    throw new IllegalArgumentException(rootType + " is no root type");
  }
}
