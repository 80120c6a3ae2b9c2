package dev.tandemgraph.federation.composition.rules;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import java.util.List;

/** {@code @shareable} is for object types, and repeats only across a type's extensions. */
final class ShareableRule {
  private ShareableRule() {}

  static void check(Subgraph subgraph, Problems problems) {
    for (Element carrier : subgraph.usage().elementsWith(FedDirective.SHAREABLE)) {
      List<Applied> applications = subgraph.all(carrier, FedDirective.SHAREABLE);
      if (carrier instanceof Field field && !field.isOn(Kind.OBJECT)) {
        problems.add(
            Code.INVALID_SHAREABLE_USAGE,
            "The interface field " + field + " is @shareable.",
            applications.get(0).at());
      }
      // Applications come in the order of the text, so those of one block are adjacent.
      for (int i = 1; i < applications.size(); i++) {
        if (applications.get(i).block() == applications.get(i - 1).block()) {
          problems.add(
              Code.INVALID_SHAREABLE_USAGE,
              carrier + " is @shareable twice.",
              applications.get(i).at());
        }
      }
    }
  }
}
