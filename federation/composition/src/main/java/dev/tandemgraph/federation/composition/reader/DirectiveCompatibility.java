package dev.tandemgraph.federation.composition.reader;

import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.TypeRef;
import dev.tandemgraph.federation.language.schema.ValuePrinter;
import dev.tandemgraph.federation.language.schema.Values;
import java.util.ArrayList;
import java.util.List;

/**
 * A subgraph may define a specified directive more narrowly than its specification, never wider.
 */
final class DirectiveCompatibility {
  private final Schema schema;

  DirectiveCompatibility(Schema schema) {
    this.schema = schema;
  }

  List<String> differences(DirectiveDef written, DirectiveDef expected) {
    List<String> differences = new ArrayList<>();
    for (Field wanted : expected.arguments.values()) {
      Field argument = written.arguments.get(wanted.name);
      if (argument == null) {
        if (wanted.isRequired()) {
          differences.add("lacks the argument " + wanted.name);
        }
      } else if (!fits(
          wanted.type.nonNull() ? argument.type : argument.type.nullable(), wanted.type)) {
        differences.add(
            "gives " + wanted.name + " the type " + argument.type + " instead of " + wanted.type);
      } else if (!argument.type.nonNull()
          && !Values.same(argument.defaultValue, wanted.defaultValue)) {
        differences.add(
            "must give "
                + wanted.name
                + (wanted.defaultValue == null
                    ? " no default"
                    : " the default " + ValuePrinter.print(wanted.defaultValue)));
      }
    }
    for (String argument : written.arguments.keySet()) {
      if (!expected.arguments.containsKey(argument)) {
        differences.add("has the unknown argument " + argument);
      }
    }
    if (written.repeatable && !expected.repeatable) {
      differences.add("must not be repeatable");
    }
    if (!expected.locations.containsAll(written.locations)) {
      differences.add("may only be on " + String.join(" | ", expected.locations));
    }
    return differences;
  }

  /** Where the specification has a scalar of its own, a subgraph may use String or the like. */
  private boolean fits(TypeRef written, TypeRef wanted) {
    if (written.equals(wanted)) {
      return true;
    }
    if (wanted.nonNull()) {
      return written.nonNull() && fits(written.nullable(), wanted.nullable());
    }
    TypeRef wantedItem = wanted.item();
    TypeRef writtenItem = written.item();
    if (wantedItem != null) {
      return !written.nonNull() && writtenItem != null && fits(writtenItem, wantedItem);
    }
    return isCustomScalar(wanted) && !isCustomScalar(written);
  }

  private boolean isCustomScalar(TypeRef type) {
    TypeDef named = schema.types.get(type.name());
    return type.item() == null && named != null && named.kind == Kind.SCALAR;
  }
}
