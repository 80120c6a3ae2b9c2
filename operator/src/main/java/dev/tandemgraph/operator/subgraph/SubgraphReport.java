package dev.tandemgraph.operator.subgraph;

import static java.util.Comparator.comparing;

import dev.tandemgraph.api.rollout.RequestStatus;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a subgraph's author where their revision stands, from what its Supergraphs say. */
final class SubgraphReport {
  private SubgraphReport() {}

  /**
   * The worst news from any Supergraph.
   *
   * @param availability ready while the revision's schema is known, and nothing of it is starting
   *     or failing
   */
  static Health health(
      Key subgraph, @Nullable String revision, Health availability, List<Supergraph> supergraphs) {
    boolean available = availability.state() == Health.State.READY;
    if (revision == null) {
      return availability;
    }
    if (supergraphs.isEmpty()) {
      return available
          ? Health.reconciling(
              "NotSelected",
              "No Supergraph selects this Subgraph. Match its labels to a Supergraph's spec.subgraphs.selector; one in another namespace must also list %s in spec.subgraphs.namespaces."
                  .formatted(subgraph.namespace()))
          : availability;
    }
    return supergraphs.stream()
        .map(
            graph -> {
              SubgraphState state =
                  stateIn(graph, subgraph)
                      .filter(found -> revision.equals(found.revision()))
                      .orElse(null);
              if (!available
                  && (state == null
                      || state.standing() == Standing.LIVE
                      || state.standing() == Standing.ROLLING_OUT
                      || state.standing() == Standing.WAITING)) {
                return availability;
              }
              return state == null
                  ? Health.reconciling(
                      "Waiting",
                      "Supergraph %s has not considered revision %s yet."
                          .formatted(Key.of(graph), revision))
                  : healthOf(state, Key.of(graph));
            })
        .max(comparing(Health::state))
        .orElseThrow();
  }

  /** An edit to a ConfigMap shows nowhere in the Subgraph's spec. */
  static List<String> changedConfigMaps(
      KnownRevisions known, @Nullable String live, @Nullable String revision) {
    List<String> changed = known.changedConfigMaps(live, revision);
    return changed.isEmpty()
        ? List.of()
        : List.of(
            "These ConfigMaps differ from the live revision's: %s."
                .formatted(String.join(", ", changed)));
  }

  /** Repeated here for a team that may not read its Supergraphs. */
  static List<RequestStatus> requests(Key subgraph, List<Supergraph> supergraphs) {
    return supergraphs.stream()
        .flatMap(
            graph ->
                graph
                    .getStatus()
                    .requestFrom(subgraph.toString())
                    .map(request -> request.from(Key.of(graph).toString()))
                    .stream())
        .toList();
  }

  static Optional<SubgraphState> stateIn(Supergraph graph, Key subgraph) {
    return graph.getStatus().subgraphs().stream()
        .filter(
            state ->
                state.name().equals(subgraph.name())
                    && state.namespace().equals(subgraph.namespace()))
        .findFirst();
  }

  private static Health healthOf(SubgraphState state, Key graph) {
    String reason = state.standing().reason();
    if (state.standing() == Standing.LIVE) {
      return Health.ready(
          reason,
          "Revision %s serves all traffic in Supergraph %s.".formatted(state.revision(), graph)
              + (state.message() == null ? "" : " " + state.message()));
    }
    String message = "Supergraph %s: %s".formatted(graph, state.message());
    return state.standing().needsSomeone()
        ? Health.stalled(reason, message)
        : Health.reconciling(reason, message);
  }
}
