package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.language.schema.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The options of a state, with those that keys add, reduced to what decides the states after it.
 */
final class ReducedState {
  /** Equal for states that have the same next states. */
  final Set<Object> identity = new HashSet<>();

  /** The options that were left out, because all they add is leaf fields. */
  final List<Option> leafOptions = new ArrayList<>();

  private final List<Option> own = new ArrayList<>();
  private final List<Option> starts = new ArrayList<>();
  private final Routes routes;

  ReducedState(State state, Map<String, Boolean> labels, Routes routes) {
    this.routes = routes;
    identity.add(state.type());
    identity.add(labels);
    identity.add(state.mutation());
    boolean reducible = state.mutation() == null && state.type().kind == Kind.OBJECT;
    for (Option option : state.options()) {
      SubgraphType subgraphType = option.subgraphType();
      ReachableTypes reach = routes.reach(subgraphType);
      if (!reach.subgraphTypes.isEmpty() && identity.add(List.of(reach, option.history()))) {
        starts.add(option);
      }
      if (!reducible || !subgraphType.leadsWherePlainDoes()) {
        keep(option);
      } else if (!reach.subgraphTypes.contains(subgraphType)) {
        leafOptions.add(option);
        if (!reach.subgraphTypes.contains(subgraphType.plain) && !subgraphType.hasOnlyLeaves()) {
          keep(new Option(subgraphType.plain, option.history(), false));
        }
      }
    }
  }

  private void keep(Option option) {
    if (identity.add(option)) {
      own.add(option);
    }
  }

  Collection<Option> options() {
    Set<Option> options = new LinkedHashSet<>(own);
    for (Option start : starts) {
      for (SubgraphType subgraphType : routes.reach(start.subgraphType()).subgraphTypes) {
        options.add(new Option(subgraphType, start.history(), true));
      }
    }
    return options;
  }
}
