package dev.tandemgraph.operator.preview;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewSubgraph;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Triggers;
import dev.tandemgraph.operator.subgraph.SpecResolver;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which changes in the cluster concern which Previews. */
record PreviewTriggers(ClusterView view, Triggers<Preview> triggers) {
  void watch() {
    view.previews.onChange(preview -> triggers.fire(preview));
    view.previews.onChange(this::fireWaiting);
    view.supergraphs.onChange(this::fireForGraph);
    view.subgraphs.onChange(this::fireForTests);
    Stream.of(view.configMaps, view.deployments, view.pods, view.services)
        .forEach(watch -> watch.onChange(this::fireOwner));
    view.userConfigMaps.onChange(this::fireForManifests);
    view.userConfigMaps.onChange(
        key -> fireReferrers(key, spec -> SpecResolver.configMapOf(spec.schema())));
    view.userDeployments.onChange(
        key -> fireReferrers(key, spec -> SpecResolver.deploymentOf(spec.workload())));
  }

  /** A place may have become free, or the one that was ahead may have left the line. */
  private void fireWaiting(@Nullable Preview before, @Nullable Preview after) {
    if (before != null && (after == null || after.isMarkedForDeletion() || moved(before, after))) {
      fire(other -> other.getStatus().admission() == null);
    }
  }

  private static boolean moved(Preview before, Preview after) {
    return !Objects.equals(place(before), place(after));
  }

  private static Object place(Preview preview) {
    var status = preview.getStatus();
    return Arrays.asList(
        Admittance.graphOf(preview),
        status.admission() != null
            ? status.admission()
            : Conditions.ready(status.conditions()).map(Condition::getReason));
  }

  private void fireForGraph(@Nullable Supergraph before, @Nullable Supergraph after) {
    if (edited(before, after) || !Objects.equals(stableOf(before), stableOf(after))) {
      Key graph = Key.of(requireNonNullElse(after, before));
      fire(preview -> Admittance.graphOf(preview).equals(graph));
    }
  }

  private static @Nullable String stableOf(@Nullable Supergraph graph) {
    return graph == null ? null : graph.getStatus().stableRelease();
  }

  private void fireForTests(@Nullable Subgraph before, @Nullable Subgraph after) {
    if (edited(before, after)) {
      String name = requireNonNullElse(after, before).graphName();
      fire(
          preview -> preview.getSpec().subgraphs().stream().anyMatch(it -> it.name().equals(name)));
    }
  }

  private static boolean edited(@Nullable HasMetadata before, @Nullable HasMetadata after) {
    return before == null
        || after == null
        || !before.getMetadata().getUid().equals(after.getMetadata().getUid())
        || !before.getMetadata().getGeneration().equals(after.getMetadata().getGeneration());
  }

  private void fireForManifests(Key configMap) {
    view.supergraphs.in(configMap.namespace()).stream()
        .filter(
            graph ->
                graph.getSpec().router().persistedQueries().contains(new NameRef(configMap.name())))
        .forEach(graph -> fireForGraph(null, graph));
  }

  private void fireOwner(HasMetadata generated) {
    PreviewNames.labelOf(generated)
        .ifPresent(label -> view.previews.labelled(label).forEach(triggers::fire));
  }

  private void fireReferrers(Key changed, Function<PreviewSubgraph, Optional<String>> reference) {
    view.previews.in(changed.namespace()).stream()
        .filter(
            preview ->
                preview.getSpec().subgraphs().stream()
                    .anyMatch(spec -> reference.apply(spec).equals(Optional.of(changed.name()))))
        .forEach(triggers::fire);
  }

  private void fire(Predicate<Preview> concerned) {
    view.previews.all().stream().filter(concerned).forEach(triggers::fire);
  }
}
