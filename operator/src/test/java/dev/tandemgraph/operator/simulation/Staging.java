package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.supergraph.Build;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.othergraph.OtherGraph;
import dev.tandemgraph.operator.othergraph.OtherGraphs;
import dev.tandemgraph.operator.simulation.Promotions.Moment;
import dev.tandemgraph.operator.supergraph.BuildFacts;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The graph of {@code rollout.after}: a history that has been run, and is played back as if from
 * another cluster.
 */
final class Staging {
  static final int SERVED_FOR = 10;
  private static final Duration POLL = Duration.ofSeconds(5);

  private final Cluster cluster;
  private final Set<Build> servedHere = new HashSet<>();
  private List<Moment> moments = List.of();
  private int headStart;
  private boolean outages;
  private boolean finished;

  /** Staging's time when the operator last read it, and what it saw; null in an outage. */
  private int readAt;

  private Moment seen;
  private String lastCanary;

  /** How many builds went into a release here because staging had promoted them. */
  int released;

  Staging(Cluster cluster) {
    this.cluster = cluster;
  }

  void play(List<Moment> recorded, int secondsAhead, boolean withOutages) {
    moments = recorded;
    headStart = secondsAhead;
    outages = withOutages;
  }

  /** Skips to when staging has long been at rest. */
  void finish() {
    finished = true;
    headStart += moments.isEmpty() ? 0 : moments.get(moments.size() - 1).time() + SERVED_FOR;
  }

  BuildFacts read() {
    if (moments.isEmpty()) {
      return new BuildFacts(Promotions.BUILDS, Map.of(), Resources.NO_OTHER_GRAPHS);
    }
    readAt = cluster.time.now() + headStart;
    seen =
        outages && !finished && readAt < 400 && readAt % 40 < 15
            ? null
            : moments.stream()
                .takeWhile(moment -> moment.time() <= readAt)
                .reduce((earlier, later) -> later)
                .orElse(null);
    var other =
        new OtherGraph(
            "Supergraph staging/shop",
            seen == null ? null : seen.graph(),
            seen == null ? "it is down" : null,
            Resources.NOON.plusSeconds(readAt));
    return new BuildFacts(
        Promotions.BUILDS,
        Map.of(),
        new OtherGraphs.Named(
            Optional.of(other), false, List.of(), Optional.of(POLL).filter(unused -> !finished)));
  }

  void check() {
    if (moments.isEmpty()) {
      return;
    }
    SupergraphStatus status = cluster.status();
    String canary = status.canaryRelease();
    if (canary != null && !canary.equals(lastCanary)) {
      Contents.of(canary).revisions().forEach(revision -> checkReleased(revision, status));
    }
    lastCanary = canary;
    Contents.of(status.stableRelease())
        .revisions()
        .forEach(revision -> servedHere.add(Promotions.BUILDS.get(revision)));
  }

  private void checkReleased(String revision, SupergraphStatus status) {
    Build build = Promotions.BUILDS.get(revision);
    if (servedHere.contains(build)
        || status.queue().stream()
            .anyMatch(entry -> revision.equals(entry.change().to()) && entry.expedited() != null)) {
      return;
    }
    if (seen == null
        || !seen.promoted().contains(build)
        || seen.secondsOf(build, readAt) < SERVED_FOR) {
      throw new Violation(
          "Nothing is released before its build was promoted in the other graph", revision);
    }
    released++;
  }

  /**
   * At rest: whether the team's change says that it waits, for a build that staging does not serve.
   */
  boolean holds(String team) {
    return !moments.isEmpty()
        && cluster.status().subgraphs().stream()
            .anyMatch(
                state ->
                    state.name().equals(team)
                        && says(state)
                        && state.message().contains("The change is waiting")
                        && !state.message().startsWith("The change cannot")
                        && !seen.live().contains(Promotions.BUILDS.get(state.revision())));
  }

  /** Whether the team is told that its change, or one that it needs, waits for staging. */
  boolean says(SubgraphState state) {
    return state.message() != null && state.message().contains("staging/shop");
  }
}
