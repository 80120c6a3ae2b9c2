package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.BuiltIns;
import dev.tandemgraph.federation.language.schema.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Merges the descriptions and the applied directives of an element. */
final class Annotations {
  private Annotations() {}

  static void merge(Merge merge, Element merged, List<? extends Element> sources) {
    mergeDescription(merge, merged, sources);
    Set<String> names = null;
    for (int i = 0; i < sources.size(); i++) {
      Element source = sources.get(i);
      for (int j = 0; j < source.directives.size(); j++) {
        if (isMerged(merge, source, source.directives.get(j))) {
          names = names == null ? new LinkedHashSet<>() : names;
          names.add(source.directives.get(j).name());
        }
      }
    }
    if (names != null) {
      for (String name : names) {
        if (!AccessControl.governs(merge.carried.get(name))) {
          AppliedDirectives.merge(merge, merged, name, sources);
        }
      }
    }
  }

  static boolean isMerged(Merge merge, Element source, Applied applied) {
    return merge.carried.containsKey(applied.name())
        || BuiltIns.directive(applied.name()) != null
        || merge.composed.getOrDefault(source.at.source(), Set.of()).contains(applied.name());
  }

  /** The most common description wins, then the first; an empty one only when there is no other. */
  static void mergeDescription(Merge merge, Element merged, List<? extends Element> sources) {
    if (sources.size() == 1) {
      merged.description = sources.get(0).description;
      return;
    }
    Map<String, List<Element>> variants = new LinkedHashMap<>();
    for (Element source : sources) {
      if (source.description != null) {
        Multimaps.add(variants, source.description, source);
      }
    }
    merged.description = variants.remove("") == null ? null : "";
    List<Element> winners = List.of();
    List<Element> examples = new ArrayList<>();
    for (List<Element> variant : variants.values()) {
      examples.add(variant.get(0));
      if (variant.size() > winners.size()) {
        winners = variant;
        merged.description = variant.get(0).description;
      }
    }
    if (variants.size() > 1) {
      merge.problems.add(
          Code.INCONSISTENT_DESCRIPTION,
          "Subgraphs describe "
              + merged
              + " differently; the supergraph follows "
              + Phrases.subgraphsOf(winners)
              + ".",
          examples);
    }
  }
}
