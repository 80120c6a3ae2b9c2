package dev.tandemgraph.federation.composition;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.reader.UpgradePlanner;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The subgraphs of one composition, in order of name. */
final class Inputs {
  private final List<SubgraphSource> sources;
  private final Map<String, SubgraphSource> byName = new TreeMap<>();

  Inputs(List<SubgraphSource> sources) {
    this.sources = sources;
    for (SubgraphSource source : sources) {
      byName.put(source.name(), source);
    }
  }

  /** The subgraphs that are sound by themselves; the others' faults go to {@code problems}. */
  List<Subgraph> read(SubgraphCache cache, Problems problems) {
    if (!checkNames(problems)) {
      return List.of();
    }
    List<Subgraph> subgraphs =
        collect(Parallel.map(List.copyOf(byName.values()), cache::read), problems);
    boolean anyLegacy = false;
    for (Subgraph subgraph : subgraphs) {
      anyLegacy |= subgraph.legacy;
    }
    return anyLegacy && !problems.failed() ? upgrade(subgraphs, cache, problems) : subgraphs;
  }

  private List<Subgraph> upgrade(List<Subgraph> written, SubgraphCache cache, Problems problems) {
    UpgradePlanner planner = new UpgradePlanner(written);
    List<Subgraph> upgraded =
        collect(
            Parallel.map(
                written,
                subgraph ->
                    subgraph.legacy
                        ? cache.upgrade(
                            requireNonNull(byName.get(subgraph.name)), planner.plan(subgraph))
                        : new SubgraphCache.Reading(subgraph, new Problems())),
            problems);
    if (!problems.failed()) {
      for (Subgraph subgraph : written) {
        if (subgraph.legacy) {
          planner.checkInterfaceKeys(subgraph, problems);
        }
      }
    }
    return upgraded;
  }

  private static List<Subgraph> collect(List<SubgraphCache.Reading> readings, Problems problems) {
    List<Subgraph> subgraphs = new ArrayList<>();
    for (SubgraphCache.Reading reading : readings) {
      problems.addAll(reading.problems());
      if (reading.subgraph() != null) {
        subgraphs.add(reading.subgraph());
      }
    }
    return subgraphs;
  }

  /** Returns whether each name stands for one subgraph, so that diagnostics can name them. */
  private boolean checkNames(Problems problems) {
    Set<String> seen = new HashSet<>();
    Set<String> invalid = new TreeSet<>();
    for (SubgraphSource source : sources) {
      if (!seen.add(source.name()) || isReserved(source.name())) {
        invalid.add(source.name());
      }
    }
    for (String name : invalid) {
      problems.add(
          Code.INVALID_SUBGRAPH_NAME,
          (isReserved(name) ? "No subgraph can be named \"" : "Several subgraphs are named \"")
              + name
              + "\".",
          new Position(name, 1, 1));
    }
    return seen.size() == sources.size() && !seen.contains("");
  }

  private static boolean isReserved(String name) {
    return name.isEmpty() || name.equals("_");
  }

  Map<String, String> urls() {
    Map<String, String> urls = new HashMap<>();
    for (SubgraphSource source : sources) {
      urls.put(source.name(), source.url());
    }
    return urls;
  }

  /** Files are added last, so that a cached subgraph serves whatever file it came from. */
  List<Diagnostic> withFiles(List<Diagnostic> diagnostics) {
    List<Diagnostic> located = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      List<Location> locations = new ArrayList<>();
      for (Location at : diagnostic.locations()) {
        locations.add(
            new Location(
                at.subgraph(),
                requireNonNull(byName.get(at.subgraph())).file(),
                at.line(),
                at.column()));
      }
      located.add(
          new Diagnostic(
              diagnostic.code(),
              diagnostic.message(),
              diagnostic.advice(),
              List.copyOf(locations)));
    }
    return List.copyOf(located);
  }
}
