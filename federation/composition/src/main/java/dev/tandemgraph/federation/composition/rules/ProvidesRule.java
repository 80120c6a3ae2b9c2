package dev.tandemgraph.federation.composition.rules;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;

/** A {@code @provides} stands on a field that the subgraph resolves, and whose type has fields. */
final class ProvidesRule {
  private ProvidesRule() {}

  /** Returns whether the rule holds; the other rules assume so. */
  static boolean check(Subgraph subgraph, Problems problems) {
    int earlier = problems.errors().size();
    for (Element carrier : subgraph.usage().elementsWith(FedDirective.PROVIDES)) {
      Field field = (Field) carrier;
      Position at = requireNonNull(subgraph.first(field, FedDirective.PROVIDES)).at();
      if (subgraph.isExternal(field)) {
        problems.add(
            Code.EXTERNAL_COLLISION_WITH_ANOTHER_DIRECTIVE,
            field + " has both @provides and @external.",
            at);
      } else if (!subgraph.schema.typeOf(field).kind.isComposite()) {
        problems.add(
            Code.PROVIDES_ON_NON_OBJECT_FIELD,
            "%s has a @provides, but its type %s has no fields.".formatted(field, field.type),
            at);
      }
    }
    return problems.errors().size() == earlier;
  }
}
