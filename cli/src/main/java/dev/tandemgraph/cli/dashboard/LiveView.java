package dev.tandemgraph.cli.dashboard;

import dev.tandemgraph.cli.page.RolloutView;
import dev.tandemgraph.cli.status.Outlook;
import dev.tandemgraph.cli.steering.Button;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a page shows live. It is sent whole whenever it changes.
 *
 * @param lost why the API server cannot be heard, while it cannot
 * @param notices what the caller may not read
 * @param namespaces those that the list covers; absent if it covers the cluster
 * @param graph absent on the list of graphs, and if the graph cannot be found
 */
record LiveView(
    String server,
    boolean loading,
    @Nullable String lost,
    List<Notice> notices,
    @Nullable List<String> namespaces,
    List<GraphSummary> graphs,
    @Nullable GraphView graph) {

  /** With {@code hides}, something may exist that the page does not show. */
  record Notice(String title, String detail, boolean hides) {}

  /**
   * One graph.
   *
   * @param rollouts the newest first
   * @param rollout the one that was asked for, or else the latest
   * @param previews absent if they cannot be read
   * @param historyVersion changes when the history has to be read again, as usageVersion does for
   *     usage
   */
  record GraphView(
      GraphSummary summary,
      List<Attempt> rollouts,
      @Nullable RolloutView rollout,
      List<Samples.Sample> samples,
      List<Button> buttons,
      boolean maySteer,
      QueueView queue,
      @Nullable List<PreviewView> previews,
      String historyVersion,
      @Nullable String usageVersion) {}

  record Attempt(String name, Outlook outlook, @Nullable String startedAt) {}
}
