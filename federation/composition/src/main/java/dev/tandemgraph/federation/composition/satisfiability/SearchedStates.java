package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The states already searched. One with all the subgraphs of an earlier one can only do better. */
final class SearchedStates {
  private record Visit(Set<Object> subgraphs, Map<String, Boolean> labels) {}

  private final WorkLimit work;

  /** By type, and then by any one of the visit's subgraphs. */
  private final Map<TypeDef, Map<Object, List<Visit>>> visits = new HashMap<>();

  SearchedStates(WorkLimit work) {
    this.work = work;
  }

  /** Records the state, and says whether it needs searching. */
  boolean add(State state, Map<String, Boolean> labels) {
    Map<Object, List<Visit>> earlier =
        visits.computeIfAbsent(state.type(), type -> new HashMap<>());
    boolean added = false;
    for (Collection<Option> part : state.parts()) {
      Set<Object> subgraphs = new LinkedHashSet<>();
      for (Option option : part) {
        Set<Contexts.Read> known = option.history().known();
        subgraphs.add(
            known.isEmpty()
                ? option.subgraphType().plain
                : List.of(option.subgraphType().plain, known));
      }
      if (!isCovered(subgraphs, labels, earlier)) {
        Multimaps.add(earlier, subgraphs.iterator().next(), new Visit(subgraphs, labels));
        added = true;
      }
    }
    return added;
  }

  private boolean isCovered(
      Set<Object> subgraphs, Map<String, Boolean> labels, Map<Object, List<Visit>> earlier) {
    for (Object subgraph : subgraphs) {
      for (Visit visit : earlier.getOrDefault(subgraph, List.of())) {
        work.spend(1);
        if (subgraphs.containsAll(visit.subgraphs)
            && (visit.labels.isEmpty() || labels.entrySet().containsAll(visit.labels.entrySet()))) {
          return true;
        }
      }
    }
    return false;
  }
}
