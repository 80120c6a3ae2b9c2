package dev.tandemgraph.federation.composition.validity;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.List;

/** A type must keep the promises of the interfaces that it implements. */
final class Implementations {
  private final Schema schema;
  private final Problems problems;

  private Implementations(Schema schema, Problems problems) {
    this.schema = schema;
    this.problems = problems;
  }

  static void check(Schema schema, TypeDef type, Problems problems) {
    for (String name : type.interfaces) {
      TypeDef implemented = schema.types.get(name);
      if (implemented != null && implemented.kind == Kind.INTERFACE) {
        new Implementations(schema, problems).check(type, implemented);
      }
    }
  }

  private void check(TypeDef type, TypeDef implemented) {
    if (type.equals(implemented)) {
      report(type + " implements itself.", "Remove it from its own interfaces.", type, implemented);
    }
    for (String inherited : implemented.interfaces) {
      if (!type.interfaces.contains(inherited)) {
        report(
            "%s implements %s, which implements %s.".formatted(type, implemented, inherited),
            "Make " + type + " implement " + inherited + " too.",
            type,
            implemented);
      }
    }
    for (Field promise : implemented.fields.values()) {
      Field field = type.fields.get(promise.name);
      if (field == null) {
        report(
            type + " lacks the interface field " + promise + ".", "Add the field.", type, promise);
        continue;
      }
      if (!schema.isSubtype(field.type, promise.type)) {
        reportType(field, promise, "Use the interface's type, or a narrower one.");
      }
      checkArguments(field, promise);
    }
  }

  private void checkArguments(Field field, Field promise) {
    for (Field promised : promise.arguments.values()) {
      Field argument = field.arguments.get(promised.name);
      if (argument == null) {
        report(
            field + " lacks the argument " + promised + ".", "Add the argument.", field, promised);
      } else if (!argument.type.equals(promised.type)) {
        reportType(argument, promised, "Use exactly the interface's type.");
      }
    }
    for (Field argument : field.arguments.values()) {
      if (argument.isRequired() && !promise.arguments.containsKey(argument.name)) {
        report(
            argument + " is required, but " + promise + " does not have it.",
            "Make the argument optional, or add it to the interface.",
            argument,
            promise);
      }
    }
  }

  private void reportType(Field field, Field promise, String advice) {
    report(
        "%s is %s, but %s is %s.".formatted(field, field.type, promise, promise.type),
        advice,
        field,
        promise);
  }

  private void report(String message, String advice, Element element, Element promise) {
    problems.add(Code.INVALID_GRAPHQL, message, advice, List.of(element.at, promise.at));
  }
}
