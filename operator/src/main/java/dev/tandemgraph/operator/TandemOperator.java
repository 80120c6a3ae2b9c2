package dev.tandemgraph.operator;

import dev.tandemgraph.operator.analysis.Analyzer;
import dev.tandemgraph.operator.failure.FailureReports;
import dev.tandemgraph.operator.fleet.Releases;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.LeanSerialization;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.notification.Notices;
import dev.tandemgraph.operator.notification.Notifier;
import dev.tandemgraph.operator.othergraph.RemoteGraphs;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.outbound.Secrets;
import dev.tandemgraph.operator.revision.Orphans;
import dev.tandemgraph.operator.revision.RevisionRebuilder;
import dev.tandemgraph.operator.revision.RevisionReconciler;
import dev.tandemgraph.operator.revision.RevisionRestorer;
import dev.tandemgraph.operator.rollout.ChangeReader;
import dev.tandemgraph.operator.rollout.RolloutReconciler;
import dev.tandemgraph.operator.subgraph.SubgraphReconciler;
import dev.tandemgraph.operator.supergraph.SupergraphReconciler;
import dev.tandemgraph.operator.supergraph.UsagePolling;
import dev.tandemgraph.operator.usage.UsageCollector;
import dev.tandemgraph.operator.usage.UsageGate;
import dev.tandemgraph.operator.usage.UsageSources;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.ConfigBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.javaoperatorsdk.operator.Operator;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.processing.retry.GenericRetry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running operator. */
public final class TandemOperator implements AutoCloseable {
  /** A rollout's reconciler waits on its routers, so there are threads enough for many at once. */
  private static final int RECONCILER_THREADS = 64;

  /** The client's default of ten would hold a reconciler, and so a rollback, for 20 seconds. */
  private static final int REQUEST_RETRIES = 3;

  /** How long a starting operator waits for an API server that does not answer. */
  private static final int CONNECT_TRIES = 30;

  private static final Logger LOG = LoggerFactory.getLogger(TandemOperator.class);

  private final Installation installation;
  private final Kube kube;
  private final PrometheusMeterRegistry meters =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final ExecutorService background = Executors.newCachedThreadPool();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Outbound outbound;
  private final Operator operator;
  private final UsagePolling usagePolling;
  private final Releases releases;
  private final Notifier notifier;
  private final @Nullable Leadership leadership;
  private final AdminServer admin;
  private volatile boolean watching;
  private boolean closed;

  public TandemOperator(Installation installation) throws IOException {
    this.installation = installation;
    KubernetesClient client =
        new KubernetesClientBuilder()
            .withConfig(new ConfigBuilder().withRequestRetryBackoffLimit(REQUEST_RETRIES).build())
            .withKubernetesSerialization(LeanSerialization.create())
            .withHttpClientBuilderConsumer(
                http -> http.addOrReplaceInterceptor("writes", new WriteCounter(meters)))
            .build();
    InstantSource clock = InstantSource.system();
    kube = Kube.of(client, new ClusterView(client, installation.namespaces()), clock);
    outbound = new Outbound(installation.allowedHosts());
    // The overrider runs more than once.
    var metrics = new OperatorMetrics(meters);
    operator =
        new Operator(
            configuration ->
                configuration
                    .withKubernetesClient(client)
                    .withCloseClientOnStop(false)
                    .withConcurrentReconciliationThreads(RECONCILER_THREADS)
                    .withMetrics(metrics)
                    .withReconciliationTerminationTimeout(Duration.ofSeconds(5)));
    leadership =
        installation.leaseNamespace() == null
            ? null
            : new Leadership(
                client,
                installation.leaseNamespace(),
                () -> background.execute(this::leadOrExit),
                () -> exit("The lease was lost", null));

    releases = new Releases(kube);
    notifier = new Notifier(outbound, client);
    var usage = new UsageCollector(client, outbound, clock);
    var remotes = new RemoteGraphs(new Secrets(client), outbound, RemoteGraphs.TIMEOUT);
    var revisionFailures = new WriteFailures();
    var reports = new FailureReports(kube, outbound, background);
    var subgraphs = new SubgraphReconciler(kube, outbound, background, revisionFailures, reports);
    register(subgraphs);
    register(new RevisionReconciler(kube, installation, revisionFailures, subgraphs::fire));
    var supergraphs =
        new SupergraphReconciler(
            kube,
            installation,
            releases,
            new UsageGate(client, usage, new UsageSources(kube, usage, remotes, background)),
            remotes,
            outbound,
            background);
    register(supergraphs);
    register(
        new RolloutReconciler(
            kube,
            new Analyzer(outbound, client, clock),
            new ChangeReader(kube, releases, usage, background),
            releases,
            outbound,
            notifier,
            reports,
            meters));
    usagePolling = new UsagePolling(kube.view(), usage, background, supergraphs);
    var resources = new ResourceMetrics(meters, kube.view());
    admin =
        new AdminServer(
            installation.port(),
            () -> watching,
            () -> {
              resources.refresh();
              return meters.scrape();
            });
  }

  /** Returns once the caches are filled. Reconciling begins when this process is the leader. */
  public void start() {
    awaitApiServer();
    kube.view().start();
    if (leadership == null) {
      lead();
    } else {
      leadership.start();
    }
    watching = true;
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.shutdownNow();
    operator.stop();
    background.shutdownNow();
    if (leadership != null) {
      leadership.close();
    }
    kube.view().close();
    kube.client().close();
    outbound.close();
    admin.close();
  }

  /** Exiting at once would leave the kubelet's growing delays to decide when the next try is. */
  private void awaitApiServer() {
    for (int tries = 1; ; tries++) {
      try {
        kube.client().getKubernetesVersion();
        return;
      } catch (KubernetesClientException e) {
        if (tries == CONNECT_TRIES || e.getCode() / 100 == 4) {
          throw e;
        }
      }
    }
  }

  private void leadOrExit() {
    try {
      lead();
    } catch (RuntimeException e) {
      exit("Could not start the reconcilers", e);
    }
  }

  /** Without tidying up, since another operator may be acting already. */
  private static void exit(String why, @Nullable Throwable cause) {
    LOG.error("{}; exiting", why, cause);
    Runtime.getRuntime().halt(1);
  }

  private synchronized void lead() {
    if (closed) {
      return;
    }
    operator.start();
    meters.gauge("tandem.leader", this, leader -> 1);
    new RevisionRestorer(kube, timer).start();
    repeat(new RevisionRebuilder(kube, releases), RevisionRebuilder.INTERVAL);
    repeat(new Orphans(kube), Orphans.INTERVAL);
    repeat(usagePolling, UsagePolling.INTERVAL);
    repeat(new Notices(kube, notifier), Notices.INTERVAL);
  }

  private void repeat(Runnable work, Duration interval) {
    var unused = timer.scheduleWithFixedDelay(work, 0, interval.toMillis(), TimeUnit.MILLISECONDS);
  }

  private <P extends HasMetadata> void register(Reconciler<P> reconciler) {
    operator.register(
        reconciler,
        configuration -> {
          configuration.withRetry(
              new GenericRetry()
                  .withoutMaxAttempts()
                  .setInitialInterval(500)
                  .setIntervalMultiplier(2)
                  .setMaxInterval(30_000));
          if (!installation.namespaces().isEmpty()) {
            configuration.settingNamespaces(installation.namespaces());
          }
        });
  }
}
