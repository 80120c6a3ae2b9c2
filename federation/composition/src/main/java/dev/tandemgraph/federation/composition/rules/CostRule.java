package dev.tandemgraph.federation.composition.rules;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.TypeRef;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.schema.Values;
import java.util.ArrayList;
import java.util.List;

/** {@code @cost} and {@code @listSize} must describe things that a router can count. */
final class CostRule {
  private final Schema schema;
  private final Field field;
  private final Applied listSize;
  private final Problems problems;

  private CostRule(Schema schema, Field field, Applied listSize, Problems problems) {
    this.schema = schema;
    this.field = field;
    this.listSize = listSize;
    this.problems = problems;
  }

  static void check(Subgraph subgraph, Problems problems) {
    for (Element carrier : subgraph.usage().elementsWith(FedDirective.COST)) {
      if (carrier instanceof Field field && field.isOn(Kind.INTERFACE)) {
        problems.add(
            Code.COST_APPLIED_TO_INTERFACE_FIELD,
            "The interface field " + field + " has a @cost.",
            field.at);
      }
    }
    for (Element carrier : subgraph.usage().elementsWith(FedDirective.LIST_SIZE)) {
      for (Applied listSize : subgraph.all(carrier, FedDirective.LIST_SIZE)) {
        new CostRule(subgraph.schema, (Field) carrier, listSize, problems).checkListSize();
      }
    }
  }

  private void checkListSize() {
    if (listSize.arguments().get("assumedSize") instanceof Value.Numeric size && size.value() < 0) {
      report(Code.LIST_SIZE_INVALID_ASSUMED_SIZE, "assumes a negative size");
    }
    for (String name : names("slicingArguments")) {
      Field argument = field.arguments.get(name);
      if (argument == null) {
        report(
            Code.LIST_SIZE_INVALID_SLICING_ARGUMENT,
            "slices by " + name + ", which is not an argument");
      } else if (!argument.type.nullable().equals(TypeRef.named("Int"))) {
        report(
            Code.LIST_SIZE_INVALID_SLICING_ARGUMENT,
            "slices by " + name + ", which is " + argument.type + " and not Int");
      }
    }
    List<String> sizedFields = names("sizedFields");
    if (sizedFields.isEmpty() && field.type.item() == null) {
      report(
          Code.LIST_SIZE_APPLIED_TO_NON_LIST,
          "sizes the type " + field.type + ", which is not a list");
    }
    for (String name : sizedFields) {
      TypeDef type = schema.typeOf(field);
      Field sized = type.kind.isComposite() ? type.selectable(name) : null;
      if (sized == null) {
        report(
            Code.LIST_SIZE_INVALID_SIZED_FIELD,
            "sizes " + name + ", which is not a field of " + field.type);
      } else if (sized.type.item() == null) {
        report(Code.LIST_SIZE_APPLIED_TO_NON_LIST, "sizes " + sized + ", which is not a list");
      }
    }
  }

  private List<String> names(String argument) {
    List<String> names = new ArrayList<>();
    for (Value item : Values.items(listSize.arguments().get(argument))) {
      names.add(String.valueOf(Values.text(item)));
    }
    return names;
  }

  private void report(Code code, String finding) {
    problems.add(code, "The @listSize of " + field + " " + finding + ".", listSize.at());
  }
}
