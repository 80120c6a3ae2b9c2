package dev.tandemgraph.operator.supergraph;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.candidate.Planner;
import dev.tandemgraph.operator.kube.Health;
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
 * @param releases those that its status names, by id
 * @param withRouters the releases that have any router pod left
 * @param ready the first release, once its routers and subgraph pods are all ready
 * @param trafficMovedAt when traffic left each release that is being retired
 * @param problem a mistake that keeps any release from starting
 * @param planned the planner's latest answer
 */
public record SupergraphSnapshot(
    Supergraph graph,
    List<Subgraph> subgraphs,
    Map<String, CanaryRollout> rollouts,
    Map<String, Release> releases,
    Set<String> withRouters,
    Set<String> ready,
    Map<String, Instant> trafficMovedAt,
    Optional<Health> problem,
    Optional<Planner.Answer> planned,
    Instant now) {

  Release release(String id) {
    return requireNonNull(releases.get(id));
  }
}
