package dev.tandemgraph.operator.preview;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus.Test;
import dev.tandemgraph.api.preview.PreviewSubgraph;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.candidate.CompositionLimits;
import dev.tandemgraph.operator.candidate.PreviewComposer;
import dev.tandemgraph.operator.fleet.Releases;
import dev.tandemgraph.operator.kube.Background;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.Unreadable;
import dev.tandemgraph.operator.kube.ViewReconciler;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.outbound.Secrets;
import dev.tandemgraph.operator.preview.OwnSubgraphs.Own;
import dev.tandemgraph.operator.preview.PreviewBuilds.Built;
import dev.tandemgraph.operator.preview.PreviewSnapshot.Build;
import dev.tandemgraph.operator.subgraph.SchemaFetcher;
import dev.tandemgraph.operator.subgraph.SpecResolver;
import dev.tandemgraph.operator.testing.TestRun;
import dev.tandemgraph.operator.usage.UsageGate;
import io.javaoperatorsdk.operator.api.reconciler.ControllerConfiguration;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a Preview's pods and router on top of its graph's stable release. It writes nothing that a
 * Supergraph or a Subgraph reads, so no rollout waits for it.
 */
@ControllerConfiguration(name = "preview")
public final class PreviewReconciler extends ViewReconciler<Preview> implements AutoCloseable {
  private static final Duration SOON = Duration.ofMillis(500);
  private static final Duration RETRY = Duration.ofSeconds(15);

  /** One thread each, so that any number of previews takes at most one core from releases. */
  private final ExecutorService jobs = Executors.newSingleThreadExecutor();

  private final ExecutorService composing = Executors.newSingleThreadExecutor();

  private final Kube kube;
  private final ClusterView view;
  private final Releases releases;
  private final OwnSubgraphs subgraphs;
  private final PreviewBuilds builds;
  private final PreviewRouters routers;
  private final PreviewTests tests;
  private final WriteFailures failures = new WriteFailures();

  /** The version that each admission was written over, for as long as the cache may show that. */
  private final Map<Key, String> admittedOver = new ConcurrentHashMap<>();

  public PreviewReconciler(
      Kube kube,
      Installation installation,
      Releases releases,
      UsageGate gate,
      Outbound outbound,
      ExecutorService background) {
    this.kube = kube;
    this.view = kube.view();
    this.releases = releases;
    var limits = CompositionLimits.forPreviews(composing);
    var fetcher =
        new SchemaFetcher(outbound, new Background<>(background, kube.clock(), this::fireAsker));
    subgraphs =
        new OwnSubgraphs(kube, installation, new SpecResolver(view, fetcher, limits), fetcher);
    builds =
        new PreviewBuilds(
            new PreviewComposer(kube, installation, gate, limits),
            gate,
            jobs,
            kube.clock(),
            triggers::fire);
    routers = new PreviewRouters(kube, installation.imagePullPolicy());
    tests =
        new PreviewTests(
            key ->
                new TestRun(
                    outbound,
                    new Secrets(kube.client()),
                    kube.clock(),
                    Optional::empty,
                    () -> triggers.fire(key)));
    new PreviewTriggers(view, triggers).watch();
    view.previews.onChange(this::forgetWhatHasGone);
  }

  @Override
  protected Optional<Duration> reconcile(Key key) {
    Preview preview = kube.statuses().current(view.previews, key).orElse(null);
    if (preview == null) {
      return Optional.empty();
    }
    Instant now = kube.now();
    Supergraph graph = view.supergraphs.get(Admittance.graphOf(preview)).orElse(null);
    Optional<Duration> expiry =
        Optional.of(Duration.between(now, Admittance.expiresAt(preview, now)))
            .filter(left -> !left.isNegative());
    return isAdmitted(preview, graph, now)
        ? Stream.concat(run(preview, requireNonNull(graph), now), expiry.stream())
            .min(Comparator.naturalOrder())
        : expiry;
  }

  @Override
  protected void reportFailure(Key key, String message) {
    kube.statuses()
        .current(view.previews, key)
        .ifPresent(
            preview ->
                kube.statuses()
                    .write(
                        preview,
                        PreviewDecision.stall(
                            preview, Health.stalled(FAILED, message), kube.now())));
  }

  @Override
  public void close() {
    jobs.shutdownNow();
    composing.shutdownNow();
  }

  /** If it is not, this stores its refusal, or the admission that the next pass acts on. */
  private boolean isAdmitted(Preview preview, @Nullable Supergraph graph, Instant now) {
    Health refusal;
    // One at a time, or two previews could take the last place.
    synchronized (admittedOver) {
      var admittance =
          new Admittance(
              view.previews.all(),
              other -> versionOf(other).equals(admittedOver.get(Key.of(other))),
              now);
      refusal = admittance.refusalOf(preview, graph).orElse(null);
      if (refusal == null) {
        boolean admitted = Admittance.isAdmitted(preview);
        if (!admitted && store(preview, PreviewDecision.admit(preview, now))) {
          admittedOver.put(Key.of(preview), versionOf(preview));
        }
        return admitted;
      }
    }
    var decision = PreviewDecision.refuse(preview, refusal, now);
    if (store(preview, decision)) {
      forget(preview);
      new Leftovers(kube).delete(preview, decision);
    }
    return false;
  }

  /** Returns the delays after which something may have changed without an event. */
  private Stream<Duration> run(Preview preview, Supergraph graph, Instant now) {
    Key key = Key.of(preview);
    String stableId = requireNonNull(graph.getStatus().stableRelease());
    Release stable = releases.find(graph, stableId).orElse(null);
    boolean sharesSecrets = requireNonNull(graph.getSpec().previews()).shareSecrets();
    Key router = new PreviewNames(preview).router(sharesSecrets);
    Supergraph standIn = PreviewRouters.standIn(graph, router);
    Optional<String> unreadable = Unreadable.inSpec(preview);
    List<Own> own = unreadable.isPresent() ? List.of() : subgraphs.read(preview);

    Built built;
    var notes = new ArrayList<String>();
    if (unreadable.isPresent()) {
      built = blocked(Health.stalled(Unreadable.REASON, unreadable.get()));
    } else if (stable == null) {
      built =
          blocked(Health.reconciling("WaitingForRelease", "The stable release cannot be read."));
    } else {
      var settings = PreviewSettings.of(stable.manifest().settings(), sharesSecrets);
      notes.addAll(PreviewReport.withoutEffect(preview, stable, own));
      notes.addAll(settings.notes());
      built =
          settings
              .problem()
              .map(problem -> blocked(Health.stalled("SecretsNotShared", problem)))
              .or(() -> withoutSchemas(own))
              .orElseGet(
                  () -> builds.of(preview, graph, standIn, stable, settings.settings(), own));
    }
    var snapshot =
        new PreviewSnapshot(
            preview,
            stableId,
            sharesSecrets,
            own.stream().map(Own::summary).toList(),
            built.build(),
            built.check(),
            routers.read(preview, router),
            failures.refusalOf(key).orElse(null),
            notes,
            now);

    Release release = built.release();
    List<Test> results =
        release == null || stable == null
            ? List.of()
            : tests.next(
                preview,
                release.id(),
                PreviewTests.of(preview, graph, stable, view.subgraphs::get, sharesSecrets),
                snapshot.servesTheSpec()
                    ? routers.testAddress(preview, standIn, release).orElse(null)
                    : null);
    var decision = PreviewDecision.of(snapshot, results);
    if (store(preview, decision)) {
      act(preview, graph, own, release, decision);
    }

    Stream.Builder<Duration> delays = Stream.builder();
    built.lookAgain().ifPresent(delays::add);
    own.forEach(subgraph -> subgraph.askAgain().ifPresent(delays::add));
    if (stable == null || failures.of(key).isPresent()) {
      delays.add(RETRY);
    }
    if (snapshot.router().health().equals(PreviewReport.JOINING_SERVICE)
        || PreviewReport.TESTING.equals(decision.health())) {
      delays.add(SOON);
    }
    return delays.build();
  }

  private static Built blocked(Health health) {
    return new Built(new Build.Blocked(health));
  }

  private static Optional<Built> withoutSchemas(List<Own> own) {
    List<Own> lacking = own.stream().filter(subgraph -> subgraph.sdl() == null).toList();
    return PreviewSnapshot.worstOf(lacking.stream().map(Own::summary).toList())
        .map(
            health ->
                lacking.stream().allMatch(Own::isBeingAsked)
                    ? new Built(new Build.Underway())
                    : blocked(health));
  }

  private void act(
      Preview preview,
      Supergraph graph,
      List<Own> own,
      @Nullable Release release,
      PreviewDecision decision) {
    var writes = new ArrayList<Runnable>();
    own.stream()
        .filter(subgraph -> subgraph.stored() != null)
        .filter(subgraph -> decision.run().contains(subgraph.member().revision()))
        .forEach(subgraph -> writes.add(() -> subgraphs.run(preview, subgraph)));
    if (decision.deploys()) {
      writes.add(
          () ->
              routers.run(
                  preview,
                  graph,
                  requireNonNull(release),
                  requireNonNull(decision.status().release())));
    }
    writes.add(() -> new Leftovers(kube).delete(preview, decision));
    if (failures.attempt(Key.of(preview), writes)) {
      triggers.fire(preview);
    }
  }

  private boolean store(Preview preview, PreviewDecision decision) {
    boolean stored = kube.statuses().write(preview, decision.status());
    if (stored && decision.health() != null) {
      kube.events().recordIfNew(preview, preview.getStatus().conditions(), decision.health());
    }
    return stored;
  }

  private void fireAsker(Key subgraph) {
    view.previews.in(subgraph.namespace()).stream()
        .filter(
            preview ->
                preview.getSpec().subgraphs().stream()
                    .anyMatch(it -> new PreviewNames(preview).subgraph(it.name()).equals(subgraph)))
        .forEach(triggers::fire);
  }

  private void forgetWhatHasGone(@Nullable Preview before, @Nullable Preview after) {
    if (before != null && after == null) {
      forget(before);
      admittedOver.remove(Key.of(before));
    } else if (before != null && after != null) {
      List<PreviewSubgraph> gone = new ArrayList<>(before.getSpec().subgraphs());
      gone.removeAll(after.getSpec().subgraphs());
      subgraphs.forget(before, gone);
    }
  }

  private void forget(Preview preview) {
    subgraphs.forget(preview, preview.getSpec().subgraphs());
    builds.forget(Key.of(preview));
    tests.forget(Key.of(preview));
    failures.forget(Key.of(preview));
  }

  private static String versionOf(Preview preview) {
    return preview.getMetadata().getResourceVersion();
  }
}
