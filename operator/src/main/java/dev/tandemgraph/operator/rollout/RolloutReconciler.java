package dev.tandemgraph.operator.rollout;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.CanaryRolloutStatus;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Ended;
import dev.tandemgraph.operator.analysis.Analyzer;
import dev.tandemgraph.operator.failure.FailureReports;
import dev.tandemgraph.operator.fleet.Releases;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.Unreadable;
import dev.tandemgraph.operator.kube.ViewReconciler;
import dev.tandemgraph.operator.notification.Notifier;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.testing.CanaryTests;
import io.javaoperatorsdk.operator.api.reconciler.ControllerConfiguration;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * Judges a canary and decides its share. It writes only the rollout's status; the Supergraph's
 * reconciler moves the traffic.
 */
@ControllerConfiguration(name = "canaryrollout")
public final class RolloutReconciler extends ViewReconciler<CanaryRollout> {
  private static final Duration TICK = Duration.ofSeconds(1);
  private static final Duration CONFIRMATION_TICK = Duration.ofMillis(300);

  /** Readings change at every tick, and are stored less often than that. */
  private static final Duration READINGS_INTERVAL = Duration.ofSeconds(5);

  private final Kube kube;
  private final Analyzer analyzer;
  private final ChangeReader changes;
  private final CanaryTests tests;
  private final ExternalSubgraphs external;
  private final ReachProbe probe;
  private final Notifier notifier;
  private final FailureReports reports;
  private final MeterRegistry meters;
  private final AtomicReference<Instant> runningSince = new AtomicReference<>();
  private final Map<String, Instant> writtenByUid = new ConcurrentHashMap<>();

  public RolloutReconciler(
      Kube kube,
      Analyzer analyzer,
      ChangeReader changes,
      Releases releases,
      Outbound outbound,
      Notifier notifier,
      FailureReports reports,
      MeterRegistry meters) {
    this.kube = kube;
    this.analyzer = analyzer;
    this.changes = changes;
    this.tests = new CanaryTests(kube, releases, outbound, triggers::fire);
    this.external = new ExternalSubgraphs(kube.view(), outbound);
    this.probe = new ReachProbe(kube.view(), outbound);
    this.notifier = notifier;
    this.reports = reports;
    this.meters = meters;

    kube.view().rollouts.onChange(rollout -> triggers.fire(rollout));
    kube.view().rollouts.onDelete(this::forget);
    kube.view()
        .supergraphs
        .onChange(
            graph ->
                Stream.concat(
                        Stream.ofNullable(graph.getStatus().rollout()),
                        graph.getStatus().ended().stream().map(Ended::rollout))
                    .forEach(attempt -> triggers.fire(Key.of(graph).sibling(attempt.name()))));
  }

  @Override
  protected Optional<Duration> reconcile(Key key) {
    CanaryRollout rollout = kube.statuses().current(kube.view().rollouts, key).orElse(null);
    if (rollout == null) {
      return Optional.empty();
    }
    Optional<String> unreadable = Unreadable.inSpec(rollout);
    if (unreadable.isPresent()) {
      kube.stall(rollout, rollout.getStatus().conditions(), Unreadable.REASON, unreadable.get());
      return Optional.empty();
    }
    Supergraph graph =
        kube.view()
            .supergraphs
            .get(key.sibling(rollout.getSpec().supergraph()))
            .filter(rollout::hasOwnerReferenceFor)
            .orElse(null);
    if (graph == null || !RolloutDecision.canBeDecided(graph, rollout)) {
      return Optional.empty();
    }
    reports.ofRollout(graph, rollout);
    Progress at = Progress.of(rollout.getStatus());
    if (RolloutDecision.isSettled(graph, rollout)) {
      kube.statuses()
          .write(
              rollout,
              RolloutReport.status(rollout, at, null, rollout.getStatus().tests(), kube.now()));
      forget(rollout);
      return Optional.empty();
    }

    RolloutSnapshot snapshot =
        RolloutSnapshot.of(
            graph,
            rollout,
            new RolloutReader(
                kube.view(), analyzer, changes, tests, external, probe, graph, rollout));
    Instant now = kube.now();
    RolloutDecision move =
        RolloutDecision.of(
            graph,
            rollout,
            snapshot,
            runningSince.updateAndGet(first -> requireNonNullElse(first, now)),
            now);
    if (isWorthWriting(rollout, move, now)) {
      // A write that hangs must not keep the canary from being judged.
      kube.statuses()
          .writeBriefly(
              rollout,
              move.status(),
              () -> {
                writtenByUid.put(rollout.getMetadata().getUid(), now);
                // One that is only being put back has been announced before.
                if (snapshot.current() || at.phase() != Phase.PENDING) {
                  announce(graph, rollout, move.status(), at, move.to());
                }
              });
    }
    return Optional.of(move.to().outcome() == null ? TICK : CONFIRMATION_TICK);
  }

  /** The reason of a rollout that has an outcome is part of that outcome, and stays. */
  @Override
  protected void reportFailure(Key key, String message) {
    kube.statuses()
        .current(kube.view().rollouts, key)
        .filter(
            rollout ->
                !rollout.getStatus().phase().finished() && rollout.getStatus().outcome() == null)
        .ifPresent(
            rollout -> kube.stall(rollout, rollout.getStatus().conditions(), FAILED, message));
  }

  private boolean isWorthWriting(CanaryRollout rollout, RolloutDecision move, Instant now) {
    return move.isSignificant()
        || !move.status().tests().equals(rollout.getStatus().tests())
        || rollout.getStatus().observedGeneration() != rollout.getMetadata().getGeneration()
        || now.isAfter(
            writtenByUid
                .getOrDefault(rollout.getMetadata().getUid(), Instant.EPOCH)
                .plus(READINGS_INTERVAL));
  }

  private void announce(
      Supergraph graph,
      CanaryRollout rollout,
      CanaryRolloutStatus status,
      Progress at,
      Progress next) {
    if (next.outcome() != null) {
      return;
    }
    if (!next.sameStep(at)) {
      kube.events()
          .record(rollout, next.phase() == Phase.ROLLED_BACK, next.reason(), next.message());
    }
    if (next.phase() != at.phase()) {
      CanaryRollout updated = kube.client().getKubernetesSerialization().clone(rollout);
      updated.setStatus(status);
      notifier.announce(graph, kube.view().subgraphsOf(graph), updated);
    }
    if (next.phase().finished()) {
      meters
          .counter(
              "tandem.rollouts",
              "namespace",
              graph.getMetadata().getNamespace(),
              "supergraph",
              graph.getMetadata().getName(),
              "phase",
              Json.nameOf(next.phase()))
          .increment();
    }
  }

  private void forget(CanaryRollout rollout) {
    analyzer.forget(rollout.getMetadata().getUid());
    changes.forget(rollout);
    tests.forget(rollout.getMetadata().getUid());
    writtenByUid.remove(rollout.getMetadata().getUid());
  }
}
