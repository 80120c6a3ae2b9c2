package dev.tandemgraph.federation.composition.rules;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;

/** An {@code @external} field stands on an object type, and something in its subgraph needs it. */
final class ExternalRule {
  private ExternalRule() {}

  static void check(Subgraph subgraph, Problems problems) {
    for (Field field : subgraph.usage().externalFields()) {
      if (!subgraph.usage().isNeeded(field)) {
        problems.add(
            Code.EXTERNAL_UNUSED,
            field + " is @external, but no @key, @requires, @provides or interface needs it.",
            field.at);
      }
      if (field.isOn(Kind.INTERFACE)) {
        problems.add(
            Code.EXTERNAL_ON_INTERFACE,
            "The interface field " + field + " is @external.",
            field.at);
      }
    }
  }
}
