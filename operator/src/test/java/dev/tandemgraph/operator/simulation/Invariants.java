package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.rollout.Control;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** What must hold after every move, once the graph has had its first release. */
final class Invariants {
  private final Cluster cluster;
  private final Metrics metrics;
  private final Aborts aborts;

  /** Fleets that have had requests, and so may hold connections until their pods are gone. */
  private final Set<String> used = new TreeSet<>();

  /** Releases that passed their checks against the release that served when they were admitted. */
  private final Set<String> checked = new HashSet<>();

  private SupergraphStatus last;
  private boolean serving;

  Invariants(Cluster cluster, Metrics metrics, Aborts aborts) {
    this.cluster = cluster;
    this.metrics = metrics;
    this.aborts = aborts;
    last = cluster.status();
  }

  void check() {
    SupergraphStatus status = cluster.status();
    if (!status.equals(last)) {
      checkDecision(status);
      last = status;
    }
    Set<String> reached = Routing.reached(cluster);
    serving |= status.stableRelease() != null && reached.equals(Set.of(status.stableRelease()));
    if (serving) {
      checkServing(reached);
      checkRevisions(reached);
      aborts.check(reached);
    }
  }

  private void checkDecision(SupergraphStatus status) {
    String canary = status.canaryRelease();
    boolean returns = status.rollout() != null && status.rollout().plan().isReturn();
    if (canary != null && !returns) {
      if (Contents.of(canary).rejectionAfter(Contents.of(status.stableRelease())).isEmpty()) {
        checked.add(canary);
      } else {
        checked.remove(canary);
      }
    }
    if (status.releases().stream().filter(release -> release.role() == Role.STABLE).count()
        != (last.stableRelease() == null && status.stableRelease() == null ? 0 : 1)) {
      throw new Violation("One release is stable", status.releases());
    }
    Attempt attempt = last.rollout();
    if (attempt != null
        && !attempt.plan().canary().equals(last.stableRelease())
        && attempt.plan().canary().equals(status.stableRelease())) {
      checkPromotion(attempt);
    }
  }

  private void checkPromotion(Attempt attempt) {
    Control control = cluster.rollouts.live.get(attempt.name()).getSpec().control();
    for (int step = 1; step <= attempt.plan().steps().size() && !control.promote(); step++) {
      if (!metrics.foundHealthy(attempt.plan(), step)) {
        throw new Violation("Nothing is promoted without evidence", "step " + step);
      }
      if (attempt.plan().steps().get(step - 1).approval() && control.approvedStep() < step) {
        throw new Violation("Nothing is promoted without its approval", "step " + step);
      }
    }
  }

  private void checkServing(Set<String> reached) {
    if (reached.isEmpty()) {
      throw new Violation("A complete release serves", "no router is behind the Service");
    }
    for (String release : reached) {
      if (!checked.contains(release)) {
        throw new Violation("Nothing unchecked has traffic", Contents.of(release));
      }
      if (!runs(release)) {
        throw new Violation("A complete release serves", release + " has traffic, and no routers");
      }
    }
  }

  private void checkRevisions(Set<String> reached) {
    used.addAll(reached);
    used.removeIf(
        release -> !runs(release) && !cluster.is(release, Cluster.Pods.State.TERMINATING));
    for (String release : used) {
      for (String revision : Contents.of(release).revisions()) {
        if (!runs(revision)) {
          throw new Violation(
              "No router points at a missing revision", release + " lacks " + revision);
        }
      }
    }
  }

  /** Pods that died by themselves count: the operator can only be blamed for those it removed. */
  private boolean runs(String pods) {
    return cluster.is(pods, Cluster.Pods.State.READY) || cluster.is(pods, Cluster.Pods.State.DOWN);
  }
}
