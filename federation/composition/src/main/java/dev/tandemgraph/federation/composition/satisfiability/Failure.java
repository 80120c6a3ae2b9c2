package dev.tandemgraph.federation.composition.satisfiability;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A step that no option of a state can take.
 *
 * @param mutatedIn if the query starts with a shared mutation, the subgraph that ran it
 */
record Failure(State state, QueryPath step, @Nullable SubgraphView mutatedIn) {
  List<Option> options() {
    List<Option> options = new ArrayList<>();
    for (Option option : state.options()) {
      if (Objects.equals(option.history().mutatedIn(), mutatedIn)) {
        options.add(option);
      }
    }
    return options;
  }

  /** Equal for failures that differ only in how the query got there. */
  List<Object> identity() {
    Set<SubgraphView> subgraphs = new HashSet<>();
    for (Option option : options()) {
      subgraphs.add(option.subgraphType().view);
    }
    return List.of(state.type(), step.step, subgraphs);
  }
}
