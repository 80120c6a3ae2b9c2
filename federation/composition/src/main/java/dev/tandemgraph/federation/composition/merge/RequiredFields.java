package dev.tandemgraph.federation.composition.merge;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.composition.validity.Selections;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.TypeDef;

/** A router fetches what {@code @requires} selects, so it must be valid in the supergraph too. */
final class RequiredFields {
  private RequiredFields() {}

  static void check(Merge merge) {
    for (Subgraph subgraph : merge.subgraphs) {
      for (Element carrier : subgraph.usage().elementsWith(FedDirective.REQUIRES)) {
        TypeDef type = merge.supergraph.types.get(((Field) carrier).parent.name);
        Applied requires = requireNonNull(subgraph.first(carrier, FedDirective.REQUIRES));
        String fault =
            type == null
                ? null
                : Selections.fault(merge.supergraph, type, subgraph.usage().fieldSet(requires));
        if (fault != null) {
          merge.problems.add(
              Code.REQUIRES_INVALID_FIELDS,
              "The @requires of %s in %s is invalid once the subgraphs are merged: %s."
                  .formatted(carrier, Phrases.subgraphOf(carrier), fault),
              requires.at());
        }
      }
    }
  }
}
