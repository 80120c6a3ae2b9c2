package dev.tandemgraph.operator.fleet;

import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.Router;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.workload.Backup;
import dev.tandemgraph.operator.workload.Scale;
import dev.tandemgraph.operator.workload.WorkloadModel;
import dev.tandemgraph.operator.workload.Workloads;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the routers of the releases that should have them, and stops the rest. */
public final class Fleets {
  private final Kube kube;
  private final Releases releases;
  private final Workloads workloads;
  private final @Nullable String pullPolicy;

  public Fleets(Kube kube, Releases releases, @Nullable String pullPolicy) {
    this.kube = kube;
    this.releases = releases;
    this.workloads = new Workloads(kube);
    this.pullPolicy = pullPolicy;
  }

  /** {@code canaryRouters} is present when the traffic provider dictates the canary's size. */
  public void run(
      Supergraph graph, SupergraphStatus status, ReleaseState state, OptionalInt canaryRouters) {
    Release release = releases.find(graph, state.id()).orElse(null);
    if (release == null) {
      // Its routers stay as they are until it has been rebuilt.
      return;
    }
    var fleet = new Fleet(graph, release);
    releases.pin(graph, release);
    var model = new WorkloadModel(fleet.key(), fleet.labels(), Owners.controller(graph));
    workloads.run(
        model,
        RouterPods.template(graph, release, pullPolicy),
        fleet.ports(),
        scale(graph, status, state, canaryRouters),
        graph.getSpec().rollout().progressDeadline(),
        Backup.of(release.manifest()));
  }

  public void stopOthers(Supergraph graph, SupergraphStatus status) {
    ClusterView view = kube.view();
    Set<String> running =
        status.releases().stream()
            .filter(state -> state.role().runsRouters())
            .map(ReleaseState::id)
            .collect(toSet());
    Stream.of(view.deployments, view.services, view.budgets, view.autoscalers)
        .<HasMetadata>flatMap(watch -> watch.ofSupergraph(Key.of(graph)).stream())
        .filter(
            object ->
                Fleet.COMPONENT.equals(Labels.of(object, Labels.COMPONENT))
                    && !running.contains(Labels.of(object, Labels.RELEASE)))
        .forEach(kube.applier()::delete);
  }

  /** Stops only the pods: a stable router that still sends it requests then answers them itself. */
  public void stop(Supergraph graph, String release) {
    kube.view().deployments.get(Fleet.key(graph, release)).ifPresent(kube.applier()::delete);
  }

  private Scale scale(
      Supergraph graph, SupergraphStatus status, ReleaseState state, OptionalInt canaryRouters) {
    Router router = graph.getSpec().router();
    if (state.role() == Role.CANARY && canaryRouters.isPresent()) {
      return new Scale(canaryRouters.getAsInt(), null, 0);
    }
    if (state.role() == Role.DRAINING) {
      return new Scale(
          deployment(graph, state).map(live -> live.getSpec().getReplicas()).orElse(1), null, 0);
    }
    List<ReleaseState> overlapping =
        status.releases().stream().filter(other -> other.role().mayServe()).toList();
    List<Deployment> sizes =
        overlapping.stream()
            .filter(other -> other.role() != Role.CANARY || canaryRouters.isEmpty())
            .flatMap(other -> deployment(graph, other).stream())
            .toList();
    return new Scale(
        router.replicas(), router.autoscaling(), Scale.floorOf(sizes, overlapping.size()));
  }

  private Optional<Deployment> deployment(Supergraph graph, ReleaseState state) {
    return kube.view().deployments.get(Fleet.key(graph, state.id()));
  }
}
