package dev.tandemgraph.operator;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.operator.kube.Kube;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.extended.leaderelection.LeaderCallbacks;
import io.fabric8.kubernetes.client.extended.leaderelection.LeaderElectionConfigBuilder;
import io.fabric8.kubernetes.client.extended.leaderelection.LeaderElector;
import io.fabric8.kubernetes.client.extended.leaderelection.resourcelock.LeaderElectionRecord;
import io.fabric8.kubernetes.client.extended.leaderelection.resourcelock.LeaseLock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Elects the one operator that acts. A bad canary keeps its traffic while there is none, so the
 * lease need not run out: a restarted container has the same name and takes it back, a stopping one
 * gives it up, and it is taken from a pod that no longer runs.
 */
final class Leadership implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Leadership.class);
  private static final String LEASE = "tandem";
  private static final Duration LEASE_DURATION = Duration.ofSeconds(15);
  private static final Duration RENEW_DEADLINE = Duration.ofSeconds(10);
  private static final Duration RETRY = Duration.ofSeconds(1);

  /** A pod's status lags, so its holder must also have missed a renewal. */
  private static final Duration SILENCE = Duration.ofSeconds(2);

  private final LeaderElector elector;
  private volatile @Nullable CompletableFuture<?> election;
  private volatile boolean closing;

  /** {@code onLost} must end the process, since another one may already act. */
  Leadership(KubernetesClient client, String namespace, Runnable onElected, Runnable onLost) {
    String identity = requireNonNullElse(System.getenv("POD_NAME"), UUID.randomUUID().toString());
    elector =
        client
            .leaderElector()
            .withConfig(
                new LeaderElectionConfigBuilder()
                    .withName(LEASE)
                    .withLock(new PodLease(namespace, identity))
                    .withLeaseDuration(LEASE_DURATION)
                    .withRenewDeadline(RENEW_DEADLINE)
                    .withRetryPeriod(RETRY)
                    .withLeaderCallbacks(
                        new LeaderCallbacks(
                            onElected,
                            () -> {
                              if (!closing) {
                                onLost.run();
                              }
                            },
                            leader -> LOG.info("The lease is held by {}", leader)))
                    .build())
            .build();
  }

  void start() {
    election = elector.start();
  }

  /** Hands the lease over. Call it once this process has stopped acting. */
  @Override
  public void close() {
    closing = true;
    CompletableFuture<?> running = election;
    if (running != null) {
      running.cancel(false);
      try {
        elector.release();
      } catch (KubernetesClientException e) {
        LOG.warn("Could not give up the lease: {}", Kube.explain(e));
      }
    }
  }

  /** A lease that counts as free once the pod that holds it has stopped running. */
  private static final class PodLease extends LeaseLock {
    private final String namespace;

    PodLease(String namespace, String identity) {
      super(namespace, LEASE, identity);
      this.namespace = namespace;
    }

    @Override
    public synchronized @Nullable LeaderElectionRecord get(KubernetesClient client) {
      LeaderElectionRecord held = super.get(client);
      return held != null && isAbandoned(client, held)
          ? new LeaderElectionRecord(
              null,
              held.getLeaseDuration(),
              held.getAcquireTime(),
              held.getRenewTime(),
              held.getLeaderTransitions())
          : held;
    }

    private boolean isAbandoned(KubernetesClient client, LeaderElectionRecord held) {
      String holder = held.getHolderIdentity();
      if (holder == null
          || holder.isEmpty()
          || holder.equals(identity())
          || held.getRenewTime().toInstant().plus(SILENCE).isAfter(Instant.now())) {
        return false;
      }
      try {
        // Operators that run outside the cluster have no pods to go by.
        return pod(client, identity()).isPresent()
            && pod(client, holder).filter(PodLease::runs).isEmpty();
      } catch (KubernetesClientException e) {
        return false;
      }
    }

    private Optional<Pod> pod(KubernetesClient client, String name) {
      return Optional.ofNullable(client.pods().inNamespace(namespace).withName(name).get());
    }

    private static boolean runs(Pod pod) {
      return pod.getStatus().getContainerStatuses().stream()
          .anyMatch(container -> container.getState().getRunning() != null);
    }
  }
}
