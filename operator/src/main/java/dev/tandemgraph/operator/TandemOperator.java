package dev.tandemgraph.operator;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.operator.analysis.Analyzer;
import dev.tandemgraph.operator.fleet.Releases;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.LeanSerialization;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.notification.Notifier;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.revision.RevisionReconciler;
import dev.tandemgraph.operator.revision.RevisionRestorer;
import dev.tandemgraph.operator.rollout.RolloutReconciler;
import dev.tandemgraph.operator.subgraph.SubgraphReconciler;
import dev.tandemgraph.operator.supergraph.SupergraphReconciler;
import dev.tandemgraph.operator.supergraph.UsagePolling;
import dev.tandemgraph.operator.usage.UsageCollector;
import dev.tandemgraph.operator.usage.UsageGate;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.extended.leaderelection.LeaderCallbacks;
import io.javaoperatorsdk.operator.Operator;
import io.javaoperatorsdk.operator.api.config.LeaderElectionConfigurationBuilder;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.processing.retry.GenericRetry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** The running operator. */
public final class TandemOperator implements AutoCloseable {
  /** A rollout's reconciler waits on its routers, so there are threads enough for many at once. */
  private static final int RECONCILER_THREADS = 64;

  private final Installation installation;
  private final Kube kube;
  private final PrometheusMeterRegistry meters =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final ExecutorService background = Executors.newCachedThreadPool();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Outbound outbound;
  private final Operator operator;
  private final UsagePolling usagePolling;
  private final AdminServer admin;

  public TandemOperator(Installation installation) throws IOException {
    this.installation = installation;
    KubernetesClient client =
        new KubernetesClientBuilder()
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
            configuration -> {
              configuration
                  .withKubernetesClient(client)
                  .withConcurrentReconciliationThreads(RECONCILER_THREADS)
                  .withMetrics(metrics)
                  .withReconciliationTerminationTimeout(Duration.ofSeconds(5));
              if (installation.leaseNamespace() != null) {
                configuration.withLeaderElectionConfiguration(
                    LeaderElectionConfigurationBuilder.aLeaderElectionConfiguration("tandem")
                        .withLeaseNamespace(installation.leaseNamespace())
                        .withIdentity(
                            requireNonNullElse(
                                System.getenv("POD_NAME"), UUID.randomUUID().toString()))
                        .withLeaderCallbacks(
                            new LeaderCallbacks(this::lead, () -> {}, leader -> {}))
                        .build());
              }
            });

    var releases = new Releases(kube);
    var usage = new UsageCollector(client, outbound, clock);
    var revisionFailures = new WriteFailures();
    var subgraphs = new SubgraphReconciler(kube, outbound, background, revisionFailures);
    register(subgraphs);
    register(new RevisionReconciler(kube, installation, revisionFailures, subgraphs::fire));
    register(
        new SupergraphReconciler(
            kube, installation, releases, new UsageGate(client, usage), background));
    register(
        new RolloutReconciler(
            kube,
            releases,
            new Analyzer(outbound, client, clock),
            new Notifier(outbound, client),
            meters));
    usagePolling = new UsagePolling(kube.view(), usage, background);
    var resources = new ResourceMetrics(meters, kube.view());
    admin =
        new AdminServer(
            installation.port(),
            () -> operator.getRuntimeInfo().isStarted(),
            () -> {
              resources.refresh();
              return meters.scrape();
            });
  }

  /** Returns once the caches are filled. Reconciling begins when this process is the leader. */
  public void start() {
    kube.view().start();
    operator.start();
    if (installation.leaseNamespace() == null) {
      lead();
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
    kube.view().close();
    operator.stop();
    background.shutdownNow();
    outbound.close();
    admin.close();
  }

  private void lead() {
    meters.gauge("tandem.leader", this, leader -> 1);
    new RevisionRestorer(kube, timer).start();
    var unused =
        timer.scheduleWithFixedDelay(
            usagePolling, 0, UsagePolling.INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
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
