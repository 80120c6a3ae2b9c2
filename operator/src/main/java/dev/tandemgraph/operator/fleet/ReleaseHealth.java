package dev.tandemgraph.operator.fleet;

import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.BeforeRun;
import dev.tandemgraph.api.subgraph.SubgraphStatus;
import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.workload.PodsHealth;
import io.fabric8.kubernetes.api.model.Condition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a release's own pods are doing: its routers, and the subgraph revisions that it does not
 * share with another release.
 *
 * @param reachable whether each of them has a ready pod
 * @param complete whether all their pods are ready
 * @param fullSize whether it has as many ready routers as the other release wants
 * @param lacking which of them lacks ready pods, and why
 */
public record ReleaseHealth(
    boolean reachable, boolean complete, boolean fullSize, boolean overdue, String lacking) {

  public static ReleaseHealth of(
      ClusterView view,
      Supergraph graph,
      SupergraphStatus status,
      String release,
      @Nullable String other) {
    return of(
        status,
        release,
        other,
        id -> routersOf(view, graph, id),
        revision -> podsOf(view, revision));
  }

  /** {@code podsOf} is empty for a revision that runs elsewhere. */
  public static ReleaseHealth of(
      SupergraphStatus status,
      String release,
      @Nullable String other,
      Function<String, PodsHealth> routersOf,
      Function<RevisionRef, Optional<PodsHealth>> podsOf) {
    PodsHealth routers = routersOf.apply(release);
    var parts = new LinkedHashMap<String, PodsHealth>();
    parts.put("routers", routers);
    Set<RevisionRef> shared = Set.copyOf(revisions(status, other));
    List<String> withoutPods =
        status.releases().stream().flatMap(state -> state.withoutPods().stream()).toList();
    for (RevisionRef revision : revisions(status, release)) {
      if (!shared.contains(revision) && !withoutPods.contains(revision.revision())) {
        podsOf.apply(revision).ifPresent(pods -> parts.put("subgraph " + revision.name(), pods));
      }
    }
    return new ReleaseHealth(
        parts.values().stream().allMatch(PodsHealth::reachable),
        parts.values().stream().allMatch(PodsHealth::complete),
        routers.complete() && (other == null || routers.ready() >= routersOf.apply(other).wanted()),
        parts.values().stream().anyMatch(PodsHealth::overdue),
        parts.entrySet().stream()
            .filter(part -> !part.getValue().complete())
            .map(part -> part.getKey() + ": " + part.getValue().describe())
            .collect(joining("; ")));
  }

  /** A rollout that gives up quotes this, after the refusal itself has ended with its routers. */
  private static PodsHealth routersOf(ClusterView view, Supergraph graph, String release) {
    Key deployment = Fleet.key(graph, release);
    return Conditions.ready(graph.getStatus().conditions())
        .filter(
            ready ->
                "ApplyFailed".equals(ready.getReason())
                    && view.deployments.get(deployment).isEmpty())
        .map(ready -> absent(ready.getMessage()))
        .orElseGet(() -> PodsHealth.of(view, deployment));
  }

  private static Optional<PodsHealth> podsOf(ClusterView view, RevisionRef revision) {
    var subgraph = new Key(revision.namespace(), revision.name());
    Key deployment = subgraph.sibling(Revision.name(revision.name(), revision.revision()));
    boolean runsPods =
        view.revision(subgraph, revision.revision())
            .map(stored -> stored.revision().runsPods())
            .orElse(true);
    if (!runsPods) {
      return Optional.empty();
    }
    return view.subgraphs
        .get(subgraph)
        .flatMap(found -> whyNotStarted(found.getStatus(), revision.revision()))
        .map(ReleaseHealth::absent)
        .filter(unused -> view.deployments.get(deployment).isEmpty())
        .or(() -> Optional.of(PodsHealth.of(view, deployment)));
  }

  private static Optional<String> whyNotStarted(SubgraphStatus status, String revision) {
    return Conditions.find(status.conditions(), SubgraphStatus.AVAILABLE)
        .filter(available -> revision.equals(status.revision()))
        .filter(
            available ->
                available.getStatus().equals("False") && !"Starting".equals(available.getReason()))
        .map(Condition::getMessage)
        .or(
            () ->
                status
                    .beforeRunOf(revision)
                    .filter(run -> run.state() == BeforeRun.State.RUNNING)
                    .map(run -> "Job %s has not finished".formatted(run.job())));
  }

  private static PodsHealth absent(String why) {
    return new PodsHealth(0, 1, why.replaceFirst("\\.$", ""), false, false);
  }

  private static List<RevisionRef> revisions(SupergraphStatus status, @Nullable String release) {
    return status.releases().stream()
        .filter(state -> state.id().equals(release))
        .flatMap(state -> state.revisions().stream())
        .toList();
  }
}
