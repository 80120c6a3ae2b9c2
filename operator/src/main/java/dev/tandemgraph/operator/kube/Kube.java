package dev.tandemgraph.operator.kube;

import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.client.CustomResource;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** What every reconciler needs to see and change the cluster. */
public record Kube(
    KubernetesClient client,
    ClusterView view,
    Applier applier,
    StatusWriter statuses,
    Events events,
    InstantSource clock) {

  public static Kube of(KubernetesClient client, ClusterView view, InstantSource clock) {
    return new Kube(
        client,
        view,
        new Applier(client, view),
        new StatusWriter(client, view),
        new Events(client, clock),
        clock);
  }

  /** The time, at a precision that survives being stored. */
  public Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.MILLIS);
  }

  /**
   * Whether an object was refused because its namespace is being deleted, when nothing is worth
   * making.
   */
  public static boolean namespaceIsEnding(KubernetesClientException failure) {
    var details = failure.getStatus() == null ? null : failure.getStatus().getDetails();
    return details != null
        && details.getCauses().stream()
            .anyMatch(cause -> "NamespaceTerminating".equals(cause.getReason()));
  }

  /** The API server's own words for a failure, without the client's account of the request. */
  public static String explain(Throwable thrown) {
    if (!(thrown instanceof KubernetesClientException failure)) {
      return thrown.toString();
    }
    return failure.getStatus() != null && failure.getStatus().getMessage() != null
        ? failure.getStatus().getMessage()
        : String.valueOf(failure.getMessage());
  }

  /** Reports a stall, without deciding anything else about the resource. */
  public void stall(
      CustomResource<?, ?> resource, List<Condition> previous, String reason, String message) {
    Health health = Health.stalled(reason, message);
    if (statuses.writeHealth(resource, previous, health, now())) {
      events.recordIfNew(resource, previous, health);
    }
  }
}
