package dev.tandemgraph.operator.fleet;

import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.stored.Bundle;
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
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Pins releases in ConfigMaps and reads them back. What was once read stays in memory, so a deleted
 * ConfigMap can be restored.
 */
public final class Releases {
  private static final Logger LOG = LoggerFactory.getLogger(Releases.class);

  private final Kube kube;
  private final Map<String, Map<String, Release>> bySupergraphUid = new ConcurrentHashMap<>();

  public Releases(Kube kube) {
    this.kube = kube;
  }

  /** A release that the Supergraph's status names, unless its ConfigMaps are gone or damaged. */
  public Optional<Release> find(Supergraph graph, String id) {
    return Optional.ofNullable(known(graph).computeIfAbsent(id, unused -> read(graph, id)));
  }

  /** Pins a release that was rebuilt, in place of whatever damaged ConfigMaps have its names. */
  public void restore(Supergraph graph, Release release) {
    known(graph).put(release.id(), release);
    for (ConfigMap part : release.configMaps()) {
      kube.view()
          .configMaps
          .get(Key.of(part))
          .filter(
              found ->
                  !Bundle.hasOtherFormat(found)
                      && !found.getBinaryData().equals(part.getBinaryData()))
          .ifPresent(kube.applier()::delete);
    }
    pin(graph, release);
  }

  public void pin(Supergraph graph, Release release) {
    for (ConfigMap configMap : release.configMaps()) {
      if (kube.view().configMaps.get(Key.of(configMap)).isEmpty()) {
        kube.applier().recreate(configMap, List.of(Owners.controller(graph)));
      }
    }
    known(graph).put(release.id(), release);
  }

  /** Deletes the releases that the status no longer names, and puts back those that it does. */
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
    List.copyOf(known(graph).values()).forEach(release -> pin(graph, release));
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

  private @Nullable Release read(Supergraph graph, String id) {
    try {
      return Release.find(
              graph.getMetadata().getName(), id, name -> configMap(Key.of(graph).sibling(name)))
          .orElse(null);
    } catch (RuntimeException e) {
      LOG.warn("Cannot read release {} of {}: {}", id, Key.of(graph), Kube.explain(e));
      return null;
    }
  }
}
