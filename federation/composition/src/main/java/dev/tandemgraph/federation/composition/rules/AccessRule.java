package dev.tandemgraph.federation.composition.rules;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;

/** Interfaces inherit their access requirements from their implementations, and state none. */
final class AccessRule {
  private AccessRule() {}

  static void check(Subgraph subgraph, Problems problems) {
    for (FedDirective role : FedDirective.ACCESS_CONTROL) {
      for (Element carrier : subgraph.usage().elementsWith(role)) {
        boolean onInterface =
            carrier instanceof Field field
                ? field.isOn(Kind.INTERFACE)
                : carrier instanceof TypeDef type
                    && (type.kind == Kind.INTERFACE || subgraph.isInterfaceObject(type));
        if (onInterface) {
          problems.add(
              Code.AUTH_REQUIREMENTS_APPLIED_ON_INTERFACE,
              "@%s cannot be on %s, since interfaces state no requirements of their own."
                  .formatted(role.element, carrier),
              requireNonNull(subgraph.first(carrier, role)).at());
        }
      }
    }
  }
}
