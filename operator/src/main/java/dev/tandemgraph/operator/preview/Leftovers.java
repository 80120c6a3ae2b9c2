package dev.tandemgraph.operator.preview;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus.Served;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.Watch;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Deletes the objects that Previews no longer need. */
public record Leftovers(Kube kube) implements Runnable {
  public static final Duration INTERVAL = Duration.ofSeconds(5);
  private static final Logger LOG = LoggerFactory.getLogger(Leftovers.class);

  /** Those of one Preview that the decision does not keep. */
  void delete(Preview preview, PreviewDecision decision) {
    var names = new PreviewNames(preview);
    watches()
        .<HasMetadata>flatMap(watch -> names.among(watch).stream())
        .filter(object -> !isNeeded(object, names, decision))
        .forEach(kube.applier()::delete);
  }

  /**
   * Those that no Preview would find. An owner reference cannot reach a router in its graph's
   * namespace, and objects from a backup have none.
   */
  @Override
  public void run() {
    watches()
        .<HasMetadata>flatMap(watch -> watch.all().stream())
        .filter(object -> PreviewNames.labelOf(object).filter(it -> !finds(it, object)).isPresent())
        .forEach(
            object -> {
              try {
                kube.applier().delete(object);
              } catch (RuntimeException e) {
                LOG.warn(
                    "Could not delete {} {}: {}",
                    object.getKind(),
                    Key.of(object),
                    Kube.explain(e));
              }
            });
  }

  private boolean finds(Key label, HasMetadata object) {
    return kube.view().previews.labelled(label).stream()
        .filter(preview -> !preview.isMarkedForDeletion())
        .anyMatch(
            preview ->
                List.of(label.namespace(), preview.graphNamespace())
                    .contains(object.getMetadata().getNamespace()));
  }

  private static boolean isNeeded(
      HasMetadata object, PreviewNames names, PreviewDecision decision) {
    String revision = Labels.of(object, Labels.REVISION);
    if (revision != null) {
      return decision.keep().contains(revision);
    }
    Served served = decision.status().release();
    if (served == null) {
      return false;
    }
    Key router = names.router(served.sharesSecrets());
    String release = Labels.of(object, Labels.RELEASE);
    return object instanceof ConfigMap
        ? object.getMetadata().getNamespace().equals(router.namespace())
            && (release == null || decision.keep().contains(release))
        : Key.of(object).equals(router);
  }

  private Stream<Watch<? extends HasMetadata>> watches() {
    ClusterView view = kube.view();
    return Stream.of(view.deployments, view.services, view.configMaps);
  }
}
