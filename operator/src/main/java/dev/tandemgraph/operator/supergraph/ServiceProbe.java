package dev.tandemgraph.operator.supergraph;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.kube.Background;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.rollout.ReachProbe;
import dev.tandemgraph.operator.traffic.TrafficDirector;
import io.fabric8.kubernetes.api.model.Service;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Holds back a first release, and Ready after an outage, until the graph answers through its
 * Service. Once it has, nothing is asked again for as long as the Service has a router.
 */
final class ServiceProbe {
  static final Duration TICK = Duration.ofMillis(500);

  static final Health WAITING =
      Health.reconciling(
          "WaitingForNetwork",
          "The routers are ready. Tandem waits until their Service, and those of the subgraphs, answer.");

  private static final Duration TIMEOUT = Duration.ofSeconds(1);
  private static final int MAX_BYTES = 1 << 20;

  /** Outside the cluster, a Service's address leads nowhere, or to a stranger. */
  private static final boolean IN_CLUSTER = System.getenv("KUBERNETES_SERVICE_HOST") != null;

  private final Kube kube;
  private final Outbound outbound;
  private final Background<Instant, Instant> probes;
  private final Map<Key, ServiceWait> waits = new ConcurrentHashMap<>();

  ServiceProbe(Kube kube, Outbound outbound, ExecutorService background) {
    this.kube = kube;
    this.outbound = outbound;
    this.probes = new Background<>(background, kube.clock(), unused -> {});
  }

  /**
   * Whether to wait, and to ask again after {@link #TICK}.
   *
   * @param serving the release behind the Service, if it has the pods to answer
   */
  boolean waitsFor(Supergraph graph, @Nullable Release serving) {
    Key key = Key.of(graph);
    Service service = kube.view().services.get(TrafficDirector.serviceKey(graph)).orElse(null);
    if (serving == null || service == null) {
      forget(key);
      return false;
    }
    // So a restart of the operator changes no status.
    boolean wasReady = Conditions.isTrue(graph.getStatus().conditions(), Conditions.READY);
    ServiceWait wait =
        waits.computeIfAbsent(
            key, unused -> wasReady ? ServiceWait.OVER : new ServiceWait(kube.now(), null));
    if (IN_CLUSTER && wait.answeredAt() == null) {
      var outcome =
          probes.get(
              key, wait.since(), unused -> Duration.ZERO, () -> ask(service, graph, serving));
      wait = new ServiceWait(wait.since(), outcome.map(Background.Outcome::result).orElse(null));
      if (wait.answeredAt() == null && outcome.isPresent() && isOver(wait, graph)) {
        kube.events()
            .record(
                graph,
                true,
                "ServiceUnconfirmed",
                "Tandem takes the graph for ready, although it could not confirm that. "
                    + outcome.get().failure());
      }
    }
    if (isOver(wait, graph)) {
      probes.forget(key);
      waits.put(key, ServiceWait.OVER);
      return false;
    }
    waits.put(key, wait);
    return true;
  }

  void forget(Key graph) {
    probes.forget(graph);
    waits.remove(graph);
  }

  private boolean isOver(ServiceWait wait, Supergraph graph) {
    return !kube.now().isBefore(wait.end(graph.getSpec().rollout(), IN_CLUSTER));
  }

  private Instant ask(Service service, Supergraph graph, Release release) throws IOException {
    String ip = service.getSpec().getClusterIP();
    URI address =
        URI.create(
            "http://%s:%d/"
                .formatted(ip.contains(":") ? "[" + ip + "]" : ip, Fleet.clientPort().getPort()));
    Optional<String> obstacle =
        obstacleTo(address, outbound)
            .or(() -> new ReachProbe(kube.view(), outbound).obstacleToSubgraphs(graph, release));
    if (obstacle.isPresent()) {
      throw new IOException(obstacle.get());
    }
    return kube.now();
  }

  /** A pod that hangs up has been reached too: a mesh does that to callers outside it. */
  static Optional<String> obstacleTo(URI service, Outbound outbound) {
    try {
      int status = outbound.getReplyFromPod(service, TIMEOUT, MAX_BYTES).join().status();
      return Optional.of("The Service answers with HTTP status %d.".formatted(status))
          .filter(unused -> status / 100 == 5);
    } catch (CompletionException e) {
      Throwable failure = requireNonNullElse(e.getCause(), e);
      return Optional.of(
              "The operator's call to the Service failed: %s.".formatted(failure.getMessage()))
          .filter(
              unused ->
                  Outbound.neverConnected(failure)
                      || failure.getCause() instanceof TimeoutException);
    }
  }
}
