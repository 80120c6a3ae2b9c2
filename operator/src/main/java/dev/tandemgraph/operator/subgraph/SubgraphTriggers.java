package dev.tandemgraph.operator.subgraph;

import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.SubgraphSpec;
import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Triggers;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which changes in the cluster concern which Subgraphs. */
record SubgraphTriggers(ClusterView view, SpecResolver resolver, Triggers<Subgraph> triggers) {
  void watch() {
    view.subgraphs.onChange(subgraph -> triggers.fire(subgraph));
    view.supergraphs.onChange(this::fireForSupergraph);
    view.supergraphs.onChange(this::fireForReleases);
    Stream.of(view.configMaps, view.deployments, view.pods, view.jobs, view.services)
        .forEach(watch -> watch.onChange(this::fireOwner));
    view.userConfigMaps.onChange(
        key -> fireReferrers(key, spec -> SpecResolver.configMapOf(spec.schema())));
    view.userConfigMaps.onChange(
        key ->
            view.subgraphs.in(key.namespace()).stream()
                .filter(subgraph -> resolver.pins(Key.of(subgraph), key.name()))
                .forEach(triggers::fire));
    view.userDeployments.onChange(
        key -> fireReferrers(key, spec -> SpecResolver.deploymentOf(spec.workload())));
  }

  private void fireForSupergraph(@Nullable Supergraph before, @Nullable Supergraph after) {
    if (before != null
        && after != null
        && before.getMetadata().getGeneration().equals(after.getMetadata().getGeneration())
        && before.getStatus().requests().equals(after.getStatus().requests())) {
      Set<SubgraphState> known = Set.copyOf(before.getStatus().subgraphs());
      after.getStatus().subgraphs().stream()
          .filter(state -> !known.contains(state))
          .forEach(state -> triggers.fire(new Key(state.namespace(), state.name())));
    } else {
      Stream.of(before, after)
          .filter(Objects::nonNull)
          .flatMap(graph -> view.subgraphsOf(graph).stream())
          .forEach(triggers::fire);
    }
  }

  /** Also for Subgraphs that it still serves and no longer selects. */
  private void fireForReleases(@Nullable Supergraph before, @Nullable Supergraph after) {
    for (Set<Role> roles : List.of(Set.of(Role.STABLE), Set.of(Role.STABLE, Role.CANARY))) {
      Set<RevisionRef> was = revisions(before, roles);
      Set<RevisionRef> is = revisions(after, roles);
      Stream.concat(was.stream(), is.stream())
          .filter(ref -> was.contains(ref) != is.contains(ref))
          .forEach(ref -> triggers.fire(new Key(ref.namespace(), ref.name())));
    }
  }

  private static Set<RevisionRef> revisions(@Nullable Supergraph graph, Set<Role> roles) {
    return Stream.ofNullable(graph)
        .filter(found -> !found.isMarkedForDeletion())
        .flatMap(found -> found.getStatus().releases().stream())
        .filter(release -> roles.contains(release.role()))
        .flatMap(release -> release.revisions().stream())
        .collect(toSet());
  }

  private void fireOwner(HasMetadata generated) {
    String label = Labels.of(generated, Labels.SUBGRAPH);
    if (label != null) {
      view.subgraphs.labelled(Key.of(generated).sibling(label)).forEach(triggers::fire);
    }
  }

  private void fireReferrers(Key changed, Function<SubgraphSpec, Optional<String>> reference) {
    view.subgraphs.in(changed.namespace()).stream()
        .filter(subgraph -> reference.apply(subgraph.getSpec()).equals(Optional.of(changed.name())))
        .forEach(triggers::fire);
  }
}
