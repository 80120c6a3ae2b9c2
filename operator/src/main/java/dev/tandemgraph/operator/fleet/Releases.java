package dev.tandemgraph.operator.fleet;

import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import io.fabric8.kubernetes.api.model.ConfigMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Pins releases in ConfigMaps and reads them back. What was once read stays in memory, so a deleted
 * ConfigMap can be restored.
 */
public final class Releases {
  private final Kube kube;
  private final Map<String, Map<String, Release>> bySupergraphUid = new ConcurrentHashMap<>();

  public Releases(Kube kube) {
    this.kube = kube;
  }

  /** A release that the Supergraph's status names. */
  public Release get(Supergraph graph, String id) {
    return known(graph)
        .computeIfAbsent(
            id,
            unused ->
                Release.find(
                        graph.getMetadata().getName(),
                        id,
                        name -> configMap(Key.of(graph).sibling(name)))
                    .orElseThrow(
                        () ->
                            new LostException(
                                "The ConfigMaps of release %s are gone. Its running routers keep serving, but nothing can be released. Restore them, or delete the Supergraph and apply it again."
                                    .formatted(id))));
  }

  public Fleet fleet(Supergraph graph, String id) {
    return new Fleet(graph, get(graph, id));
  }

  public void pin(Supergraph graph, Release release) {
    for (ConfigMap configMap : release.configMaps()) {
      if (kube.view().configMaps.get(Key.of(configMap)).isEmpty()) {
        kube.applier().recreate(configMap, List.of(Owners.controller(graph)));
      }
    }
    known(graph).put(release.id(), release);
  }

  /** Deletes the releases that the status no longer names. */
  public void prune(Supergraph graph, SupergraphStatus status) {
    Set<String> running = status.releases().stream().map(ReleaseState::id).collect(toSet());
    Set<String> past =
        status.history().stream().map(SupergraphStatus.LiveRelease::release).collect(toSet());
    known(graph).keySet().retainAll(running);
    kube.view().configMaps.ofSupergraph(Key.of(graph)).stream()
        .filter(configMap -> Release.COMPONENT.equals(Labels.of(configMap, Labels.COMPONENT)))
        .filter(
            configMap ->
                !running.contains(Labels.of(configMap, Labels.RELEASE))
                    && !past.contains(Labels.of(configMap, Labels.RELEASE)))
        .forEach(kube.applier()::delete);
  }

  public void forget(Supergraph graph) {
    bySupergraphUid.remove(graph.getMetadata().getUid());
  }

  private Map<String, Release> known(Supergraph graph) {
    return bySupergraphUid.computeIfAbsent(
        graph.getMetadata().getUid(), uid -> new ConcurrentHashMap<>());
  }

  private Optional<ConfigMap> configMap(Key key) {
    return kube.view()
        .configMaps
        .get(key)
        .or(
            () ->
                Optional.ofNullable(
                    kube.client()
                        .configMaps()
                        .inNamespace(key.namespace())
                        .withName(key.name())
                        .get()));
  }

  /** A release that is in use cannot be read. */
  public static final class LostException extends RuntimeException {
    LostException(String message) {
      super(message);
    }
  }
}
