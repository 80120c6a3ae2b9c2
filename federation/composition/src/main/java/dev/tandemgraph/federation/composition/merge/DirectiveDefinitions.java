package dev.tandemgraph.federation.composition.merge;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Schema;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Merges composed directives, and executable ones as far as every subgraph understands them. */
final class DirectiveDefinitions {
  private DirectiveDefinitions() {}

  /** Applications of composed directives can be merged once these outlines exist. */
  static void outline(Merge merge, List<ComposedDirectives.Feature> features) {
    for (ComposedDirectives.Feature feature : features) {
      for (DirectiveDef source : feature.definitions()) {
        DirectiveDef merged = source.copyAs(source.name);
        merged.arguments = Map.of();
        merge.supergraph.add(merged);
      }
    }
  }

  static void merge(Merge merge, List<ComposedDirectives.Feature> features) {
    for (ComposedDirectives.Feature feature : features) {
      for (DirectiveDef source : feature.definitions()) {
        InputMerger.mergeArguments(
            merge, requireNonNull(merge.supergraph.directive(source.name)), List.of(source));
      }
    }
    Map<String, List<DirectiveDef>> byName = new LinkedHashMap<>();
    for (Subgraph subgraph : merge.subgraphs) {
      for (DirectiveDef source : subgraph.schema.directiveDefs.values()) {
        if (!source.at.source().isEmpty() && merge.supergraph.directive(source.name) == null) {
          Multimaps.add(byName, source.name, source);
        }
      }
    }
    for (List<DirectiveDef> sources : byName.values()) {
      if (sources.stream().anyMatch(source -> !source.executableLocations().isEmpty())) {
        mergeExecutable(merge, sources);
      }
    }
  }

  private static void mergeExecutable(Merge merge, List<DirectiveDef> sources) {
    DirectiveDef first = sources.get(0);
    if (sources.size() < merge.subgraphs.size() && !locationsClashFirst(merge, sources)) {
      List<Schema> schemas = merge.subgraphs.stream().map(subgraph -> subgraph.schema).toList();
      merge.reportPartial(
          Code.INCONSISTENT_EXECUTABLE_DIRECTIVE_PRESENCE,
          sources,
          schemas,
          ", so the supergraph leaves it out");
      return;
    }
    DirectiveDef merged = new DirectiveDef(first.name, first.at);
    merged.locations.addAll(first.executableLocations());
    sources.forEach(source -> merged.locations.retainAll(source.locations));
    merged.repeatable = sources.stream().allMatch(source -> source.repeatable);
    if (merged.locations.isEmpty()) {
      merge.problems.add(
          Code.NO_EXECUTABLE_DIRECTIVE_INTERSECTION,
          merged + " is " + locations(sources) + ", so the supergraph leaves it out.",
          sources);
      return;
    }
    if (sources.stream()
        .anyMatch(source -> !source.executableLocations().equals(merged.locations))) {
      merge.problems.add(
          Code.INCONSISTENT_EXECUTABLE_DIRECTIVE_LOCATIONS,
          merged + " is " + locations(sources) + ".",
          sources);
    }
    if (sources.stream().anyMatch(source -> source.repeatable != merged.repeatable)) {
      merge.problems.add(
          Code.INCONSISTENT_EXECUTABLE_DIRECTIVE_REPEATABLE,
          merged
              + " is "
              + Phrases.variants(
                  sources, source -> source.repeatable ? "repeatable" : "not repeatable")
              + ".",
          sources);
    }
    Annotations.mergeDescription(merge, merged, sources);
    InputMerger.mergeArguments(merge, merged, sources);
    merge.supergraph.add(merged);
  }

  /**
   * Of a missing definition and disjoint locations, the one in the earlier subgraph is reported.
   */
  private static boolean locationsClashFirst(Merge merge, List<DirectiveDef> sources) {
    Set<String> common = new HashSet<>(DirectiveDef.EXECUTABLE_LOCATIONS);
    for (int i = 0;
        i < sources.size() && merge.owner(sources.get(i)).equals(merge.subgraphs.get(i));
        i++) {
      common.retainAll(sources.get(i).locations);
    }
    return common.isEmpty();
  }

  private static String locations(List<DirectiveDef> sources) {
    return Phrases.variants(sources, source -> "on " + String.join(" | ", source.locations));
  }
}
