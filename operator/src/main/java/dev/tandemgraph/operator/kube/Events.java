package dev.tandemgraph.operator.kube;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Names;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.EventBuilder;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.utils.Utils;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Records Events, without waiting for them. Status is the record of truth, so a lost Event is only
 * logged.
 */
public final class Events {
  private static final Logger LOG = LoggerFactory.getLogger(Events.class);
  private static final int MAX_MESSAGE = 1024;
  private static final int MAX_WAITING = 2000;

  private final KubernetesClient client;
  private final InstantSource clock;
  private final ThreadPoolExecutor writers =
      new ThreadPoolExecutor(
          4,
          4,
          0,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(MAX_WAITING),
          Utils.daemonThreadFactory(this),
          (dropped, pool) -> LOG.warn("Could not record an Event: too many are waiting"));

  public Events(KubernetesClient client, InstantSource clock) {
    this.client = client;
    this.clock = clock;
  }

  /**
   * Records the health if the resource's status, as it was read, gave another reason or generation.
   */
  public void recordIfNew(HasMetadata resource, List<Condition> previous, Health health) {
    boolean known =
        Conditions.ready(previous)
            .filter(
                ready ->
                    ready.getReason().equals(health.reason())
                        && Objects.equals(
                            ready.getObservedGeneration(), resource.getMetadata().getGeneration()))
            .isPresent();
    if (!known) {
      record(resource, health.state() == Health.State.STALLED, health.reason(), health.message());
    }
  }

  public void record(HasMetadata about, boolean warning, String reason, String message) {
    LOG.info("{} {}: {}: {}", about.getKind(), Key.of(about), reason, message.replace('\n', ' '));
    String now = clock.instant().truncatedTo(ChronoUnit.SECONDS).toString();
    Event event =
        new EventBuilder()
            .withNewMetadata()
            .withGenerateName(Names.child(about.getMetadata().getName(), ""))
            .withNamespace(about.getMetadata().getNamespace())
            .endMetadata()
            .withNewInvolvedObject()
            .withApiVersion(about.getApiVersion())
            .withKind(about.getKind())
            .withNamespace(about.getMetadata().getNamespace())
            .withName(about.getMetadata().getName())
            .withUid(about.getMetadata().getUid())
            .endInvolvedObject()
            .withType(warning ? "Warning" : "Normal")
            .withReason(reason)
            .withMessage(message.substring(0, Math.min(message.length(), MAX_MESSAGE)))
            .withNewSource(Labels.TANDEM, null)
            .withFirstTimestamp(now)
            .withLastTimestamp(now)
            .withCount(1)
            .build();
    writers.execute(() -> write(about, event));
  }

  private void write(HasMetadata about, Event event) {
    try {
      client.resource(event).create();
    } catch (KubernetesClientException e) {
      if (!Kube.namespaceIsEnding(e)) {
        LOG.warn(
            "Could not record an Event for {} {}: {}",
            about.getKind(),
            Key.of(about),
            e.getMessage());
      }
    }
  }
}
