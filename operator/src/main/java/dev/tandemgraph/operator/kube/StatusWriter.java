package dev.tandemgraph.operator.kube;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.util.Objects.requireNonNullElse;

import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.CustomResource;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import io.fabric8.kubernetes.client.utils.Utils;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes status under an optimistic lock, so that a stale read never repeats or undoes a decision.
 */
public final class StatusWriter {
  private static final Logger LOG = LoggerFactory.getLogger(StatusWriter.class);
  private static final Duration BRIEFLY = Duration.ofSeconds(2);

  private final ExecutorService writers =
      Executors.newCachedThreadPool(Utils.daemonThreadFactory(this));
  private final KubernetesClient client;
  private final Map<String, String> overwrittenVersionByUid = new ConcurrentHashMap<>();

  public StatusWriter(KubernetesClient client, ClusterView view) {
    this.client = client;
    List.of(view.subgraphs, view.supergraphs, view.rollouts, view.previews)
        .forEach(
            watch ->
                watch.onDelete(
                    deleted -> overwrittenVersionByUid.remove(deleted.getMetadata().getUid())));
  }

  /**
   * The object, unless it is being deleted or the cache has yet to show our last write. Either way
   * an event follows.
   */
  public <T extends HasMetadata> Optional<T> current(Watch<T> watch, Key key) {
    return watch
        .get(key)
        .filter(
            object ->
                !object.isMarkedForDeletion()
                    && !object
                        .getMetadata()
                        .getResourceVersion()
                        .equals(overwrittenVersionByUid.get(object.getMetadata().getUid())));
  }

  /**
   * Returns whether the resource now has this status. If not, it has changed since it was read, and
   * an event follows.
   */
  public <S> boolean write(CustomResource<?, S> resource, S status) {
    return status.equals(resource.getStatus()) || patch(resource, Map.of("/status", status));
  }

  /**
   * Like {@link #write}, but waits only briefly for the answer. The lock keeps a write that arrives
   * late from undoing a later one. {@code onWritten} runs whenever it succeeds.
   */
  public <S> void writeBriefly(CustomResource<?, S> resource, S status, Runnable onWritten) {
    Runnable write =
        () -> {
          if (write(resource, status)) {
            onWritten.run();
          }
        };
    try {
      writers.submit(write).get(BRIEFLY.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      LOG.warn(
          "The API server is slow to store the status of {} {}",
          resource.getKind(),
          Key.of(resource));
    } catch (ExecutionException e) {
      throw KubernetesClientException.launderThrowable(requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Sets one field, and leaves the rest of the status as it is. */
  public boolean writeField(CustomResource<?, ?> resource, String field, Object value) {
    return patch(resource, Map.of("/status/" + field, value));
  }

  /** Says that the resource is in this health, and leaves the rest of its status as it is. */
  public boolean writeHealth(
      CustomResource<?, ?> resource, List<Condition> previous, Health health, Instant now) {
    long generation = resource.getMetadata().getGeneration();
    var conditions = new ArrayList<>(health.conditions(previous, generation, now));
    List<String> types = conditions.stream().map(Condition::getType).toList();
    previous.stream().filter(other -> !types.contains(other.getType())).forEach(conditions::add);
    return conditions.equals(previous)
        || patch(
            resource,
            Map.of("/status/conditions", conditions, "/status/observedGeneration", generation));
  }

  /** Sets a field that no decision depends on, whatever else has changed since it was read. */
  public void add(CustomResource<?, ?> resource, String field, Object value) {
    client
        .resource(resource)
        .subresource("status")
        .patch(
            PatchContext.of(PatchType.JSON_MERGE),
            client.getKubernetesSerialization().asJson(Map.of("status", Map.of(field, value))));
  }

  private boolean patch(CustomResource<?, ?> resource, Map<String, Object> valuesByPath) {
    String version = resource.getMetadata().getResourceVersion();
    var operations = new ArrayList<Map<String, Object>>();
    operations.add(Map.of("op", "replace", "path", "/metadata/resourceVersion", "value", version));
    valuesByPath.forEach(
        (path, value) -> operations.add(Map.of("op", "add", "path", path, "value", value)));
    String patch = client.getKubernetesSerialization().asJson(operations);
    try {
      HasMetadata written =
          client
              .resource(resource)
              .subresource("status")
              .patch(PatchContext.of(PatchType.JSON), patch);
      if (!written.getMetadata().getResourceVersion().equals(version)) {
        overwrittenVersionByUid.put(resource.getMetadata().getUid(), version);
      }
      return true;
    } catch (KubernetesClientException e) {
      if (e.getCode() == HTTP_CONFLICT || e.getCode() == HTTP_NOT_FOUND) {
        return false;
      }
      throw e;
    }
  }
}
