package dev.tandemgraph.operator.kube;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.common.Labels;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.api.model.DeletionPropagation;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.OwnerReference;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import io.fabric8.kubernetes.client.utils.Utils;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Writes generated objects, and only when they differ from what is wanted. */
public final class Applier {
  private static final String FIELD_MANAGER = "tandem";

  /** Comparing versions, not content, is immune to whatever the server defaults or drops. */
  private record Applied(String digest, String version) {}

  private final Executor writers = Executors.newCachedThreadPool(Utils.daemonThreadFactory(this));
  private final KubernetesClient client;
  private final Watch<ConfigMap> configMaps;
  private final Map<String, Applied> appliedByUid = new ConcurrentHashMap<>();

  public Applier(KubernetesClient client, ClusterView view) {
    this.client = client;
    this.configMaps = view.configMaps;
    List.of(
            view.configMaps,
            view.services,
            view.deployments,
            view.budgets,
            view.autoscalers,
            view.routes)
        .forEach(
            watch ->
                watch.onDelete(deleted -> appliedByUid.remove(deleted.getMetadata().getUid())));
  }

  /**
   * Applies server-side. A resourceVersion on {@code desired} is a precondition: if it fails, a
   * watch event follows.
   */
  public <T extends HasMetadata> void apply(Watch<T> watch, T desired) {
    String digest = digest(desired);
    Optional<T> live = watch.get(Key.of(desired));
    if (live.isEmpty()) {
      refuseIfSomeoneElses(desired);
    } else if (new Applied(digest, version(live.get()))
        .equals(appliedByUid.get(live.get().getMetadata().getUid()))) {
      return;
    } else {
      refuseIfMadeForAnother(live.get(), desired);
    }
    ignoring(
        HTTP_CONFLICT,
        () -> {
          T result =
              client
                  .resource(desired)
                  .fieldManager(FIELD_MANAGER)
                  .forceConflicts()
                  .serverSideApply();
          appliedByUid.put(result.getMetadata().getUid(), new Applied(digest, version(result)));
        });
  }

  /** For objects that are never changed once they exist. */
  public <T extends HasMetadata> void createIfAbsent(Watch<T> watch, T desired) {
    if (watch.get(Key.of(desired)).isEmpty()) {
      ignoring(HTTP_CONFLICT, () -> client.resource(desired).create());
    }
  }

  /** Creates a copy of a ConfigMap that was once read, unless it still exists. */
  public void recreate(ConfigMap original, List<OwnerReference> owners) {
    createIfAbsent(
        configMaps,
        new ConfigMapBuilder(original)
            .editMetadata()
            .withResourceVersion(null)
            .withUid(null)
            .withDeletionTimestamp(null)
            .withDeletionGracePeriodSeconds(null)
            .withFinalizers()
            .withManagedFields()
            .withOwnerReferences(owners)
            .endMetadata()
            .build());
  }

  public void delete(HasMetadata object) {
    if (!object.isMarkedForDeletion()) {
      client.resource(object).withPropagationPolicy(DeletionPropagation.BACKGROUND).delete();
    }
  }

  public void annotate(HasMetadata object, String annotation, String value) {
    if (!value.equals(object.getMetadata().getAnnotations().get(annotation))) {
      patchMetadata(object, Map.of("annotations", Map.of(annotation, value)));
    }
  }

  /** Side by side, so that a write that fails or hangs keeps no other object waiting. */
  public void annotateAll(List<? extends HasMetadata> objects, String annotation, String value) {
    CompletableFuture<?>[] writes =
        objects.stream()
            .filter(object -> !value.equals(object.getMetadata().getAnnotations().get(annotation)))
            .map(
                object ->
                    CompletableFuture.runAsync(() -> annotate(object, annotation, value), writers))
            .toArray(CompletableFuture<?>[]::new);
    try {
      CompletableFuture.allOf(writes).join();
    } catch (CompletionException e) {
      throw KubernetesClientException.launderThrowable(requireNonNullElse(e.getCause(), e));
    }
  }

  public void setOwners(HasMetadata object, List<OwnerReference> owners) {
    if (!Set.copyOf(owners).equals(Set.copyOf(object.getMetadata().getOwnerReferences()))) {
      patchMetadata(object, Map.of("ownerReferences", owners));
    }
  }

  public void label(HasMetadata object, String label, String value) {
    if (!value.equals(Labels.of(object, label))) {
      patchMetadata(object, Map.of("labels", Map.of(label, value)));
    }
  }

  /** Merges fields into an object, unless it has gone. */
  public void patch(HasMetadata object, Map<String, Object> fields) {
    ignoring(
        HTTP_NOT_FOUND,
        () ->
            client
                .resource(object)
                .patch(PatchContext.of(PatchType.JSON_MERGE), Json.write(fields)));
  }

  private void patchMetadata(HasMetadata object, Map<String, Object> metadata) {
    patch(object, Map.of("metadata", metadata));
  }

  private void refuseIfSomeoneElses(HasMetadata desired) {
    HasMetadata existing = client.resource(desired).get();
    if (existing == null) {
      return;
    }
    if (!Labels.TANDEM.equals(Labels.of(existing, Labels.MANAGED_BY))
        && !shareAnOwner(existing, desired)) {
      throw new KubernetesClientException(
          "%s %s exists and is not Tandem's. Rename or delete one of the two."
              .formatted(desired.getKind(), Key.of(desired)));
    }
    refuseIfMadeForAnother(existing, desired);
  }

  /** Users choose the names of some Services, so two resources can ask for the same. */
  private static void refuseIfMadeForAnother(HasMetadata existing, HasMetadata desired) {
    String holder = madeFor(existing);
    if (holder != null && !holder.equals(madeFor(desired)) && !shareAnOwner(existing, desired)) {
      throw new KubernetesClientException(
          "%s %s exists and belongs to %s. Rename one of the two."
              .formatted(desired.getKind(), Key.of(desired), holder));
    }
  }

  private static @Nullable String madeFor(HasMetadata object) {
    String supergraph = Labels.of(object, Labels.SUPERGRAPH);
    String subgraph = Labels.of(object, Labels.SUBGRAPH);
    if (supergraph != null) {
      return "Supergraph " + supergraph;
    }
    String preview = Labels.of(object, Labels.PREVIEW);
    if (preview != null) {
      return "Preview " + Labels.of(object, Labels.PREVIEW_NAMESPACE) + "/" + preview;
    }
    return subgraph == null ? null : "Subgraph " + subgraph;
  }

  private static boolean shareAnOwner(HasMetadata existing, HasMetadata desired) {
    return desired.getMetadata().getOwnerReferences().stream()
        .anyMatch(owner -> existing.hasOwnerReferenceFor(owner.getUid()));
  }

  private static String digest(HasMetadata desired) {
    String precondition = desired.getMetadata().getResourceVersion();
    desired.getMetadata().setResourceVersion(null);
    String digest = Digests.of(Json.write(desired));
    desired.getMetadata().setResourceVersion(precondition);
    return digest;
  }

  /** Changes with any edit, but not with the object's status where its kind tells the two apart. */
  private static String version(HasMetadata object) {
    ObjectMeta metadata = object.getMetadata();
    return metadata.getGeneration() == null
        ? metadata.getResourceVersion()
        : metadata.getGeneration() + " " + new TreeMap<>(metadata.getLabels());
  }

  private static void ignoring(int status, Runnable write) {
    try {
      write.run();
    } catch (KubernetesClientException e) {
      if (e.getCode() != status && !Kube.namespaceIsEnding(e)) {
        throw e;
      }
    }
  }
}
