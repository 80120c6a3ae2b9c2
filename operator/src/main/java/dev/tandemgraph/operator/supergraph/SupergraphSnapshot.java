package dev.tandemgraph.operator.supergraph;

import static java.util.stream.Collectors.toMap;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.candidate.InstalledImages;
import dev.tandemgraph.operator.candidate.Planner;
import dev.tandemgraph.operator.kube.Background.Outcome;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Everything that a {@link Decision} depends on.
 *
 * @param subgraphs those that the Supergraph selects
 * @param rollouts its CanaryRollouts, by name
 * @param deletedRollouts the last versions of those that have just been deleted
 * @param releases those that its status names and that can be read, by id
 * @param rebuilt for each of the others, what has come of composing its revisions again
 * @param withRouters the releases that have any router pod left
 * @param reachable the releases that have a ready router
 * @param ready the first release, once its routers and subgraph pods are all ready and answer
 * @param standIn the previous release, while it can serve and the stable one cannot
 * @param trafficMovedAt when traffic left each release that is being retired
 * @param problem a mistake that keeps any release from starting
 * @param planned the planner's latest answer
 * @param builds its own, and those of the Supergraphs that it names
 */
public record SupergraphSnapshot(
    Supergraph graph,
    List<Subgraph> subgraphs,
    Map<String, CanaryRollout> rollouts,
    Map<String, CanaryRollout> deletedRollouts,
    Map<String, Release> releases,
    Map<String, Outcome<Release>> rebuilt,
    Set<String> withRouters,
    Set<String> reachable,
    Set<String> ready,
    Optional<String> standIn,
    Map<String, Instant> trafficMovedAt,
    Optional<Health> problem,
    Optional<Planner.Answer> planned,
    InstalledImages images,
    BuildFacts builds,
    Instant now) {

  /**
   * What the status and the specs say of a release: its revisions for certain, and the rest as it
   * is now.
   */
  static ReleaseManifest outline(Supergraph graph, List<Subgraph> subgraphs, ReleaseState release) {
    Map<Key, String> names = subgraphs.stream().collect(toMap(Key::of, Subgraph::graphName));
    return new ReleaseManifest(
        release.revisions().stream()
            .map(
                ref ->
                    new Member(
                        names.getOrDefault(new Key(ref.namespace(), ref.name()), ref.name()),
                        ref.namespace(),
                        ref.name(),
                        ref.revision(),
                        ""))
            .toList(),
        RouterSettings.of(graph.getSpec()),
        "",
        "");
  }

  /** The release's own manifest or, if that is lost, its outline. */
  ReleaseManifest manifest(ReleaseState state) {
    Release release = releases.get(state.id());
    return release != null ? release.manifest() : outline(graph, subgraphs, state);
  }

  boolean isLost(String release) {
    return !releases.containsKey(release);
  }

  Optional<CanaryRollout> lastSeen(String rollout) {
    return Optional.ofNullable(rollouts.getOrDefault(rollout, deletedRollouts.get(rollout)));
  }

  SupergraphSnapshot withProblem(Health health) {
    return new SupergraphSnapshot(
        graph,
        subgraphs,
        rollouts,
        deletedRollouts,
        releases,
        rebuilt,
        withRouters,
        reachable,
        ready,
        standIn,
        trafficMovedAt,
        Optional.of(health),
        planned,
        images,
        builds,
        now);
  }
}
