package dev.tandemgraph.operator.supergraph;

import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.Selection;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.Traffic;
import dev.tandemgraph.operator.candidate.RouterSupport;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Unreadable;
import java.util.Optional;

/**
 * Mistakes in a Supergraph that the API server cannot catch, and that keep any release from
 * starting.
 */
final class Preconditions {
  private Preconditions() {}

  static Optional<Health> problem(ClusterView view, Supergraph graph, boolean released) {
    return Unreadable.inSpec(graph)
        .or(() -> Selection.problem(graph))
        .map(problem -> Health.stalled(Unreadable.REASON, problem))
        .or(
            () ->
                Selection.namespaces(graph).stream()
                    .filter(namespace -> !view.watches(namespace))
                    .findFirst()
                    .map(
                        namespace ->
                            Health.stalled(
                                "InvalidSpec",
                                "spec.subgraphs.namespaces lists %s, which Tandem was not installed to watch."
                                    .formatted(namespace))))
        .or(
            () ->
                graph.getSpec().rollout().traffic().provider() == Traffic.Provider.GATEWAY_API
                        && !view.hasGatewayApi()
                    ? Optional.of(
                        Health.stalled(
                            "TrafficApiMissing",
                            "The traffic provider is GatewayAPI, but the cluster has no HTTPRoute in gateway.networking.k8s.io/v1. Install the Gateway API, or choose another provider."))
                    : Optional.empty())
        // Later, a bad config is one refused change, and the others go on.
        .or(
            () ->
                released
                    ? Optional.empty()
                    : RouterSupport.problemWithConfig(RouterSettings.of(graph.getSpec()))
                        .map(
                            problem ->
                                Health.stalled(
                                    SubgraphState.Standing.UNSUPPORTED.reason(), problem)));
  }
}
