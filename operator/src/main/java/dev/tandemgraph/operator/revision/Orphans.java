package dev.tandemgraph.operator.revision;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.stored.FailureReport;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks after generated objects that have lost their owners, as those restored from a backup have.
 * Objects that are applied get their owners back with the next apply.
 */
public record Orphans(Kube kube) implements Runnable {
  public static final Duration INTERVAL = Duration.ofSeconds(5);

  private static final Logger LOG = LoggerFactory.getLogger(Orphans.class);

  @Override
  public void run() {
    Stream.of(kube.view().configMaps, kube.view().rollouts)
        .<HasMetadata>flatMap(watch -> watch.all().stream())
        .filter(object -> object.getMetadata().getOwnerReferences().isEmpty())
        .forEach(
            orphan -> {
              try {
                ownerOf(orphan)
                    .filter(owner -> !owner.isMarkedForDeletion())
                    .ifPresent(owner -> adopt(orphan, owner));
              } catch (RuntimeException e) {
                LOG.warn(
                    "Could not adopt {} {}: {}", orphan.getKind(), Key.of(orphan), Kube.explain(e));
              }
            });
  }

  /** The operator may not edit a CanaryRollout. Its Supergraph creates it again if it is needed. */
  private void adopt(HasMetadata orphan, HasMetadata owner) {
    if (orphan instanceof CanaryRollout) {
      kube.applier().delete(orphan);
    } else {
      kube.applier().setOwners(orphan, List.of(Owners.controller(owner)));
    }
  }

  /** A revision's record has none here, since its owners depend on who uses it. */
  private Optional<HasMetadata> ownerOf(HasMetadata orphan) {
    ClusterView view = kube.view();
    Key key = Key.of(orphan);
    String supergraph = Labels.of(orphan, Labels.SUPERGRAPH);
    String subgraph = Labels.of(orphan, Labels.SUBGRAPH);
    String component = Labels.of(orphan, Labels.COMPONENT);
    Stream<? extends HasMetadata> owners = Stream.empty();
    if (supergraph != null) {
      owners = view.supergraphs.labelled(key.sibling(supergraph)).stream();
    } else if (subgraph != null && FailureReport.COMPONENT.equals(component)) {
      owners = view.subgraphs.labelled(key.sibling(subgraph)).stream();
    } else if (subgraph != null
        && (Revision.SCHEMA_COMPONENT.equals(component)
            || Revision.COPY_COMPONENT.equals(component))) {
      owners =
          view.configMaps.ofSubgraph(key.sibling(subgraph)).stream()
              .filter(record -> Revision.COMPONENT.equals(Labels.of(record, Labels.COMPONENT)))
              .filter(
                  record ->
                      Objects.equals(
                          Labels.of(record, Labels.REVISION), Labels.of(orphan, Labels.REVISION)));
    }
    return owners.<HasMetadata>map(owner -> owner).findFirst();
  }
}
