package dev.tandemgraph.operator.candidate;

import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.operator.change.GraphChange;
import java.util.Collections;
import java.util.List;

/**
 * Why a set of changes cannot be released.
 *
 * @param suspects the subgraphs that the errors point at, once per error
 * @param timedOut whether the composer gave no answer, so that another try may pass
 */
public record Rejection(
    Standing standing, String message, List<String> suspects, boolean timedOut) {
  public Rejection(Standing standing, String message, List<String> suspects) {
    this(standing, message, suspects, false);
  }

  public Rejection(Standing standing, String message) {
    this(standing, message, List.of());
  }

  int mentionsOf(GraphChange change) {
    return change instanceof GraphChange.OfSubgraph changed
        ? Collections.frequency(suspects, changed.subgraph())
        : 0;
  }
}
