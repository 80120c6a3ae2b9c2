package dev.tandemgraph.operator.revision;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.OwnerReference;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts back the ConfigMaps of a revision that a release uses, when someone deletes them. It does so
 * at once, and for revisions without pods too, which {@link RevisionRebuilder} cannot.
 */
public final class RevisionRestorer {
  private static final Logger LOG = LoggerFactory.getLogger(RevisionRestorer.class);

  private static final Duration RETRY = Duration.ofSeconds(2);

  private final Kube kube;
  private final ScheduledExecutorService timer;

  public RevisionRestorer(Kube kube, ScheduledExecutorService timer) {
    this.kube = kube;
    this.timer = timer;
  }

  public void start() {
    kube.view()
        .configMaps
        .onDelete(
            deleted -> {
              if (Labels.of(deleted, Labels.REVISION) != null) {
                timer.execute(() -> restore(deleted));
              }
            });
  }

  private boolean isReleased(ConfigMap part) {
    return kube.view().supergraphs.all().stream()
        .filter(graph -> !graph.isMarkedForDeletion())
        .flatMap(graph -> graph.getStatus().releases().stream())
        .flatMap(release -> release.revisions().stream())
        .anyMatch(
            revision ->
                revision.revision().equals(Labels.of(part, Labels.REVISION))
                    && revision.namespace().equals(part.getMetadata().getNamespace()));
  }

  /** Nothing else may have that content any more, and a rollback of the subgraph would need it. */
  private boolean isCopyOfAKeptRevision(ConfigMap part) {
    return Revision.COPY_COMPONENT.equals(Labels.of(part, Labels.COMPONENT))
        && part.getMetadata().getOwnerReferences().stream()
            .flatMap(
                owner -> kube.view().configMaps.get(Key.of(part).sibling(owner.getName())).stream())
            .anyMatch(record -> !record.isMarkedForDeletion());
  }

  private void restore(ConfigMap deleted) {
    if ((isReleased(deleted) || isCopyOfAKeptRevision(deleted)) && !recreate(deleted)) {
      var unused = timer.schedule(() -> restore(deleted), RETRY.toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  private boolean recreate(ConfigMap deleted) {
    try {
      Optional<List<OwnerReference>> owners = owners(deleted);
      owners.ifPresent(found -> kube.applier().recreate(deleted, found));
      return owners.isPresent();
    } catch (KubernetesClientException e) {
      LOG.warn("Could not restore ConfigMap {}: {}", Key.of(deleted), Kube.explain(e));
      return false;
    }
  }

  /** A record gets its owners when it is next reconciled. The rest wait for their record. */
  private Optional<List<OwnerReference>> owners(ConfigMap deleted) {
    if (Revision.COMPONENT.equals(Labels.of(deleted, Labels.COMPONENT))) {
      return Optional.of(List.of());
    }
    return deleted.getMetadata().getOwnerReferences().stream()
        .findFirst()
        .map(
            owner ->
                kube.client()
                    .configMaps()
                    .inNamespace(deleted.getMetadata().getNamespace())
                    .withName(owner.getName())
                    .get())
        .map(record -> List.of(Owners.controller(record)));
  }
}
