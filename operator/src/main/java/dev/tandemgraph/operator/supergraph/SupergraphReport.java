package dev.tandemgraph.operator.supergraph;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.supergraph.Freeze;
import dev.tandemgraph.api.supergraph.QueuedChange;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.operator.candidate.RouterSupport;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.workload.PodsHealth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tells the platform team how their graph is doing. A team's own change is reported on its
 * Subgraph, and never makes the Supergraph unready.
 */
final class SupergraphReport {
  private SupergraphReport() {}

  /**
   * The health of a graph that nothing keeps from releasing.
   *
   * @param routers of the stable release, or of the first one while it starts
   * @param exposed whether the Service is in place
   */
  static Health health(
      ChangeReport changes, List<SubgraphState> subgraphs, PodsHealth routers, boolean exposed) {
    return ofReleases(changes, subgraphs, routers, exposed)
        .adding(changes.draft().freeze().map(Freeze::message).stream().toList())
        .adding(heldImages(changes))
        .adding(RouterSupport.fieldsWithoutEffect(changes.desired().settings()));
  }

  /** The routers go on with the image that they have, so this makes nothing unready. */
  private static List<String> heldImages(ChangeReport changes) {
    return changes.draft().queue().entries().stream()
        .map(QueuedChange::change)
        .filter(change -> change.routerImage() && changes.draft().rollbackOf(change).isPresent())
        .map(
            change ->
                "The %s is held back. %s"
                    .formatted(change.describe(), changes.of(GraphChange.of(change)).message()))
        .toList();
  }

  private static Health ofReleases(
      ChangeReport changes, List<SubgraphState> subgraphs, PodsHealth routers, boolean exposed) {
    ReleaseManifest stable = changes.stable();
    if (stable == null) {
      return beforeFirstRelease(changes, subgraphs, routers);
    }
    String id = changes.draft().release(Role.STABLE).orElseThrow();
    if (!routers.reachable() || !exposed) {
      return Health.reconciling(
          "RoutersUnavailable",
          "Release %s has no router behind its Service: %s.".formatted(id, routers.describe()));
    }
    // A deleted Subgraph has no status left to report on, so its removal is reported here, like a
    // change to the router.
    return Stream.concat(
            Stream.<GraphChange>of(
                new GraphChange.Reconfigure(
                    stable.settings().revision(), changes.desired().settings().revision())),
            stable.subgraphs().stream()
                .filter(member -> !changes.desired().subgraphs().containsKey(member.name()))
                .map(member -> new GraphChange.Remove(member.name(), member.revision())))
        .flatMap(change -> healthOf(change, changes.of(change)).stream())
        .max(comparing(Health::state))
        .orElseGet(
            () ->
                Health.ready(
                    "Serving",
                    "Release %s serves %d subgraphs.%s%s"
                        .formatted(
                            id,
                            stable.subgraphs().size(),
                            changes
                                .draft()
                                .attempt()
                                .map(
                                    attempt ->
                                        " CanaryRollout %s is in progress."
                                            .formatted(attempt.name()))
                                .orElse(""),
                            held(subgraphs))));
  }

  private static Optional<Health> healthOf(GraphChange change, ChangeReport.Verdict verdict) {
    if (verdict.standing() == SubgraphState.Standing.LIVE) {
      return Optional.empty();
    }
    String message =
        "%s is not live. %s"
            .formatted(
                change instanceof GraphChange.Remove remove
                    ? "The removal of subgraph " + remove.subgraph()
                    : "The change to spec.router or spec.contract",
                verdict.message());
    return Optional.of(
        verdict.standing().needsSomeone()
            ? Health.stalled(verdict.standing().reason(), message)
            : Health.reconciling(verdict.standing().reason(), message));
  }

  private static Health beforeFirstRelease(
      ChangeReport changes, List<SubgraphState> subgraphs, PodsHealth routers) {
    Optional<String> first = changes.draft().release(Role.CANARY);
    if (first.isPresent()) {
      String message =
          "The routers of release %s are starting: %s.".formatted(first.get(), routers.describe());
      return routers.overdue()
          ? Health.stalled("ProgressDeadlineExceeded", message)
          : Health.reconciling("Starting", message);
    }
    if (subgraphs.isEmpty()) {
      return Health.reconciling("NoSubgraphs", "spec.subgraphs selects no Subgraph yet.");
    }
    // A subgraph that was rolled back may yet join at the revision that served before.
    boolean undecided =
        changes.plan() == null
            && subgraphs.stream()
                .anyMatch(state -> state.standing() == SubgraphState.Standing.ROLLED_BACK);
    return !undecided && subgraphs.stream().allMatch(state -> state.standing().needsSomeone())
        ? Health.stalled(
            subgraphs.get(0).standing().reason(),
            "No subgraph can be released. %s: %s"
                .formatted(subgraphs.get(0).name(), subgraphs.get(0).message()))
        : Health.reconciling(
            "WaitingForSubgraphs",
            requireNonNullElse(
                    changes.blocker(),
                    "The first release waits for its subgraphs." + firstWait(changes))
                + held(subgraphs));
  }

  private static String firstWait(ChangeReport changes) {
    return changes.draft().waits().entrySet().stream()
        .findFirst()
        .map(wait -> " %s: %s".formatted(wait.getKey(), wait.getValue().message()))
        .orElse("");
  }

  private static String held(List<SubgraphState> subgraphs) {
    String held =
        subgraphs.stream()
            .filter(state -> state.standing().needsSomeone())
            .map(state -> "%s (%s)".formatted(state.name(), state.standing().reason()))
            .collect(joining(", "));
    return held.isEmpty() ? "" : " These subgraphs are held back: " + held + ".";
  }
}
