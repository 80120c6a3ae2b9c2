package dev.tandemgraph.cli.dashboard;

import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.cli.status.Outlook;
import dev.tandemgraph.cli.steering.Graph;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A graph's line in the list of graphs.
 *
 * @param notLive how many subgraphs have a change that is not live
 * @param since when the stable release went live
 */
record GraphSummary(
    String namespace,
    String name,
    Outlook outlook,
    int subgraphs,
    long notLive,
    @Nullable String release,
    @Nullable Instant since,
    @Nullable String freeze,
    @Nullable Progress progress) {

  /** Of the rollout in progress. */
  record Progress(int step, int steps, int weight) {}

  static GraphSummary of(Graph graph) {
    var status = graph.supergraph().getStatus();
    var freeze = status.freeze();
    return new GraphSummary(
        graph.supergraph().getMetadata().getNamespace(),
        graph.supergraph().getMetadata().getName(),
        Outlook.of(graph),
        status.subgraphs().size(),
        status.subgraphs().stream()
            .filter(it -> it.standing() != SubgraphState.Standing.LIVE)
            .count(),
        status.stableRelease(),
        status.history().isEmpty()
            ? null
            : status.history().get(status.history().size() - 1).since(),
        freeze == null ? null : freeze.message(),
        graph
            .latest()
            .filter(it -> !it.getStatus().phase().finished())
            .map(
                it ->
                    new Progress(
                        it.getStatus().step(),
                        it.getSpec().plan().steps().size(),
                        it.getStatus().weight()))
            .orElse(null));
  }
}
