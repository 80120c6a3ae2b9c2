package dev.tandemgraph.operator;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.operator.analysis.Analyzer;
import dev.tandemgraph.operator.failure.FailureReports;
import dev.tandemgraph.operator.fleet.Releases;
import dev.tandemgraph.operator.kube.ApiClients;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.notification.Notices;
import dev.tandemgraph.operator.notification.Notifier;
import dev.tandemgraph.operator.othergraph.RemoteGraphs;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.outbound.Secrets;
import dev.tandemgraph.operator.preview.Leftovers;
import dev.tandemgraph.operator.preview.PreviewReconciler;
import dev.tandemgraph.operator.revision.Orphans;
import dev.tandemgraph.operator.revision.RevisionRebuilder;
import dev.tandemgraph.operator.revision.RevisionReconciler;
import dev.tandemgraph.operator.revision.RevisionRestorer;
import dev.tandemgraph.operator.rollout.ChangeReader;
import dev.tandemgraph.operator.rollout.RolloutReconciler;
import dev.tandemgraph.operator.subgraph.SubgraphReconciler;
import dev.tandemgraph.operator.supergraph.RollbackBackstop;
import dev.tandemgraph.operator.supergraph.SupergraphReconciler;
import dev.tandemgraph.operator.supergraph.UsagePolling;
import dev.tandemgraph.operator.usage.UsageCollector;
import dev.tandemgraph.operator.usage.UsageGate;
import dev.tandemgraph.operator.usage.UsageSources;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.javaoperatorsdk.operator.Operator;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.processing.retry.GenericRetry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running operator. */
public final class TandemOperator implements AutoCloseable {
  /** A rollout's reconciler waits on its routers, so there are threads enough for many at once. */
  private static final int RECONCILER_THREADS = 64;

  private static final int PREVIEW_THREADS = 4;
  private static final Duration PREVIEW_CRD_POLL = Duration.ofSeconds(10);

  /** The longest pause after a pass that failed. A rollout's next pass may be a rollback. */
  private static final Duration MAX_PAUSE = Duration.ofSeconds(30);

  private static final Duration MAX_ROLLOUT_PAUSE = Duration.ofSeconds(2);

  private static final int TOO_MANY_REQUESTS = 429;

  private static final Logger LOG = LoggerFactory.getLogger(TandemOperator.class);

  private final Installation installation;
  private final Kube kube;
  private final PrometheusMeterRegistry meters =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final ExecutorService background = Executors.newCachedThreadPool();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  /** For the two checks that must not wait behind the timer's writes, or behind each other. */
  private final ScheduledExecutorService checks = Executors.newScheduledThreadPool(2);

  private final RollbackBackstop backstop;
  private final Liveness liveness;
  private final Outbound outbound;
  private final Operator operator;

  /** Apart, so that previews take no thread from a rollout, and can start later than the rest. */
  private final Operator previewOperator;

  private final PreviewReconciler previews;
  private final UsagePolling usagePolling;
  private final Releases releases;
  private final Notifier notifier;
  private final @Nullable Leadership leadership;
  private final AdminServer admin;
  private volatile boolean watching;
  private volatile boolean leading;
  private boolean closed;

  public TandemOperator(Installation installation, Network network) throws IOException {
    this.installation = installation;
    var clients = new ApiClients();
    KubernetesClient client = clients.create(new WriteCounter(meters));
    InstantSource clock = InstantSource.system();
    kube =
        Kube.of(
            client,
            new ClusterView(client, clients.createForMetadata(), installation.namespaces()),
            clock);
    outbound = new Outbound(installation.allowedHosts(), network);
    // The overrider runs more than once.
    var metrics = new OperatorMetrics(meters);
    operator = newOperator(client, metrics, RECONCILER_THREADS);
    previewOperator = newOperator(client, metrics, PREVIEW_THREADS);
    leadership =
        installation.leaseNamespace() == null
            ? null
            : new Leadership(
                client,
                installation.leaseNamespace(),
                () -> background.execute(() -> orExit(this::lead)),
                () -> exit("The lease was lost", null));

    releases = new Releases(kube);
    notifier = new Notifier(outbound, client);
    var usage = new UsageCollector(client, outbound, clock);
    var remotes = new RemoteGraphs(new Secrets(client), outbound, RemoteGraphs.TIMEOUT);
    var gate = new UsageGate(client, usage, new UsageSources(kube, usage, remotes, background));
    var revisionFailures = new WriteFailures();
    var reports = new FailureReports(kube, outbound, background);
    var subgraphs = new SubgraphReconciler(kube, outbound, background, revisionFailures, reports);
    register(operator, subgraphs);
    register(
        operator, new RevisionReconciler(kube, installation, revisionFailures, subgraphs::fire));
    var supergraphs =
        new SupergraphReconciler(kube, installation, releases, gate, remotes, outbound, background);
    register(operator, supergraphs);
    backstop = supergraphs.backstop(background);
    register(
        operator,
        new RolloutReconciler(
            kube,
            new Analyzer(outbound, client, clock),
            new ChangeReader(kube, releases, usage, background),
            releases,
            outbound,
            notifier,
            reports,
            meters));
    previews = new PreviewReconciler(kube, installation, releases, gate, outbound, background);
    usagePolling = new UsagePolling(kube.view(), usage, background, supergraphs);
    var resources = new ResourceMetrics(meters, kube.view());
    liveness = new Liveness(this::brokenWatches, kube.view()::canList, clock);
    meters.gauge("tandem.watches.broken", liveness, Liveness::brokenWatches);
    admin =
        new AdminServer(
            installation.port(),
            liveness::problem,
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
    repeat(checks, liveness, Liveness.INTERVAL);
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
    checks.shutdownNow();
    operator.stop();
    previewOperator.stop();
    previews.close();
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
    while (true) {
      try {
        kube.client().getKubernetesVersion();
        return;
      } catch (KubernetesClientException e) {
        if (e.getCode() / 100 == 4 && e.getCode() != TOO_MANY_REQUESTS) {
          throw e;
        }
        LOG.warn(
            "Waiting for the API server at {}: {}",
            kube.client().getMasterUrl(),
            requireNonNullElse(e.getCause(), e).getMessage());
        LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      }
    }
  }

  /** The SDK has watches of its own, which tell it what to reconcile. */
  private List<String> brokenWatches() {
    var broken = new TreeSet<>(kube.view().brokenWatches());
    if (leading) {
      operator
          .getRuntimeInfo()
          .unhealthyEventSources()
          .forEach(
              (reconciler, sources) -> {
                if (!sources.isEmpty()) {
                  broken.add("those of the reconciler " + reconciler);
                }
              });
    }
    return List.copyOf(broken);
  }

  private static void orExit(Runnable start) {
    try {
      start.run();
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
    leading = true;
    repeat(checks, backstop, RollbackBackstop.INTERVAL);
    meters.gauge("tandem.leader", this, leader -> 1);
    new RevisionRestorer(kube, timer).start();
    repeat(new RevisionRebuilder(kube, releases), RevisionRebuilder.INTERVAL);
    repeat(new Orphans(kube), Orphans.INTERVAL);
    repeat(usagePolling, UsagePolling.INTERVAL);
    repeat(new Notices(kube, notifier), Notices.INTERVAL);
    background.execute(() -> orExit(this::startPreviews));
  }

  private void startPreviews() {
    for (boolean first = true; !canWatchPreviews(first); first = false) {
      try {
        Thread.sleep(PREVIEW_CRD_POLL.toMillis());
      } catch (InterruptedException closing) {
        return;
      }
    }
    synchronized (this) {
      if (!closed) {
        register(previewOperator, previews);
        previewOperator.start();
        repeat(new Leftovers(kube), Leftovers.INTERVAL);
      }
    }
  }

  private boolean canWatchPreviews(boolean sayWhyNot) {
    try {
      kube.view().startPreviews();
      return true;
    } catch (KubernetesClientException e) {
      if (sayWhyNot) {
        LOG.warn(
            "Previews are off until Tandem can list them; everything else runs. {}",
            e.getCode() == HTTP_NOT_FOUND
                ? "The CRD previews.tandemgraph.dev is not installed, and Helm does not upgrade CRDs: apply this version's with `kubectl apply --server-side`."
                : Kube.explain(e));
      }
      return false;
    }
  }

  private static Operator newOperator(
      KubernetesClient client, OperatorMetrics metrics, int threads) {
    return new Operator(
        configuration ->
            configuration
                .withKubernetesClient(client)
                .withCloseClientOnStop(false)
                .withConcurrentReconciliationThreads(threads)
                .withMetrics(metrics)
                .withReconciliationTerminationTimeout(Duration.ofSeconds(5)));
  }

  private void repeat(Runnable work, Duration interval) {
    repeat(timer, work, interval);
  }

  /** An executor would never again run work that has thrown. */
  private static void repeat(ScheduledExecutorService on, Runnable work, Duration interval) {
    Runnable guarded =
        () -> {
          try {
            work.run();
          } catch (RuntimeException e) {
            LOG.error("{} failed", work.getClass().getSimpleName(), e);
          }
        };
    var unused = on.scheduleWithFixedDelay(guarded, 0, interval.toMillis(), TimeUnit.MILLISECONDS);
  }

  private <P extends HasMetadata> void register(Operator in, Reconciler<P> reconciler) {
    Duration maxPause = reconciler instanceof RolloutReconciler ? MAX_ROLLOUT_PAUSE : MAX_PAUSE;
    in.register(
        reconciler,
        configuration -> {
          configuration.withRetry(
              new GenericRetry()
                  .withoutMaxAttempts()
                  .setInitialInterval(500)
                  .setIntervalMultiplier(2)
                  .setMaxInterval(maxPause.toMillis()));
          if (!installation.namespaces().isEmpty()) {
            configuration.settingNamespaces(installation.namespaces());
          }
        });
  }
}
