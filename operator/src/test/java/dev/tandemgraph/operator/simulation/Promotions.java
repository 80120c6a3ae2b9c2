package dev.tandemgraph.operator.simulation;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.supergraph.Build;
import dev.tandemgraph.api.supergraph.ServedBuild;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What one graph has really promoted, worked out from its releases and rollouts, without {@code
 * status.builds}.
 */
final class Promotions {
  /**
   * The graph at one moment.
   *
   * @param promoted the builds whose promotion has ended, and was not rolled back
   * @param seconds how long each build had been in the stable release
   */
  record Moment(
      int time,
      Supergraph graph,
      Set<Build> live,
      Set<Build> promoted,
      Map<Build, Integer> seconds) {
    int secondsOf(Build build, int now) {
      return seconds.getOrDefault(build, 0) + (live.contains(build) ? now - time : 0);
    }
  }

  static final Map<String, Build> BUILDS =
      People.TEAMS.stream()
          .flatMap(team -> Stream.of(Variant.values()).map(variant -> variant.revisionOf(team)))
          // V3 differs from V2 only in its variables.
          .collect(
              toMap(
                  revision -> revision,
                  revision -> new Build(revision.replace("V3", "V2"), "", null)));

  final List<Moment> moments = new ArrayList<>();
  private final Cluster cluster;

  Promotions(Cluster cluster) {
    this.cluster = cluster;
  }

  void check() {
    Supergraph graph = cluster.graph();
    int now = cluster.time.now();
    Moment last =
        moments.isEmpty()
            ? new Moment(now, new Supergraph(), Set.of(), Set.of(), Map.of())
            : moments.get(moments.size() - 1);
    if (!moments.isEmpty() && last.graph().getStatus().equals(graph.getStatus())) {
      return;
    }
    SupergraphStatus status = graph.getStatus();
    Set<Build> live = buildsOf(status.stableRelease());
    var seconds = new HashMap<>(last.seconds());
    last.live().forEach(build -> seconds.put(build, last.secondsOf(build, now)));
    var promoted = new HashSet<>(last.promoted());
    RolloutPlan plan = status.rollout() == null ? null : status.rollout().plan();
    boolean switched = plan != null && plan.canary().equals(status.stableRelease());
    if (!switched || plan.isReturn()) {
      promoted.removeIf(build -> last.live().contains(build) && !live.contains(build));
    }
    live.stream()
        .filter(build -> !switched || buildsOf(plan.stable()).contains(build))
        .forEach(promoted::add);
    var moment = new Moment(now, graph, live, promoted, seconds);
    moments.add(moment);
    checkListed(moment);
  }

  private void checkListed(Moment moment) {
    List<ServedBuild> listed = moment.graph().getStatus().builds();
    if (!listed.stream()
        .filter(ServedBuild::live)
        .map(ServedBuild::build)
        .collect(toSet())
        .equals(moment.live())) {
      throw new Violation("The status lists the builds that are live", listed);
    }
    for (ServedBuild entry : listed) {
      if (entry.state() == ServedBuild.State.PROMOTED
          && !moment.promoted().contains(entry.build())) {
        throw new Violation("A build is listed as promoted only while that stands", entry);
      }
    }
  }

  private static Set<Build> buildsOf(String release) {
    return Contents.of(release).revisions().stream().map(BUILDS::get).collect(toSet());
  }
}
