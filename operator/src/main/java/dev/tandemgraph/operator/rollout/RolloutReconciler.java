package dev.tandemgraph.operator.rollout;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.CanaryRolloutStatus;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.analysis.Analyzer;
import dev.tandemgraph.operator.fleet.Releases;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.ViewReconciler;
import dev.tandemgraph.operator.notification.Notifier;
import io.javaoperatorsdk.operator.api.reconciler.ControllerConfiguration;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Judges a canary and decides its share. It writes only the rollout's status; the Supergraph's
 * reconciler moves the traffic.
 */
@ControllerConfiguration(name = "canaryrollout")
public final class RolloutReconciler extends ViewReconciler<CanaryRollout> {
  private static final Duration TICK = Duration.ofSeconds(1);

  /** Readings change at every tick, and are stored less often than that. */
  private static final Duration READINGS_INTERVAL = Duration.ofSeconds(5);

  private final Kube kube;
  private final Analyzer analyzer;
  private final Releases releases;
  private final Notifier notifier;
  private final MeterRegistry meters;
  private final Map<String, Instant> writtenByUid = new ConcurrentHashMap<>();

  public RolloutReconciler(
      Kube kube, Releases releases, Analyzer analyzer, Notifier notifier, MeterRegistry meters) {
    this.kube = kube;
    this.analyzer = analyzer;
    this.releases = releases;
    this.notifier = notifier;
    this.meters = meters;

    kube.view().rollouts.onChange(rollout -> triggers.fire(rollout));
    kube.view().rollouts.onDelete(this::forget);
    kube.view()
        .supergraphs
        .onChange(
            graph ->
                Optional.ofNullable(graph.getStatus().rollout())
                    .ifPresent(attempt -> triggers.fire(Key.of(graph).sibling(attempt.name()))));
  }

  @Override
  protected Optional<Duration> reconcile(Key key) {
    CanaryRollout rollout = kube.statuses().current(kube.view().rollouts, key).orElse(null);
    Supergraph graph =
        rollout == null
            ? null
            : kube.view()
                .supergraphs
                .get(key.sibling(rollout.getSpec().supergraph()))
                .filter(rollout::hasOwnerReferenceFor)
                .orElse(null);
    if (rollout == null || graph == null || !RolloutDecision.canBeDecided(graph, rollout)) {
      return Optional.empty();
    }
    Progress at = Progress.of(rollout.getStatus());
    if (at.phase().finished()) {
      kube.statuses().write(rollout, RolloutReport.status(rollout, at, null, kube.now()));
      forget(rollout);
      return Optional.empty();
    }

    RolloutSnapshot snapshot =
        RolloutSnapshot.of(
            graph, rollout, new RolloutReader(kube.view(), releases, analyzer, graph, rollout));
    Instant now = kube.now();
    RolloutDecision move = RolloutDecision.of(graph, rollout, snapshot, now);
    if (isWorthWriting(rollout, move, now) && kube.statuses().write(rollout, move.status())) {
      writtenByUid.put(rollout.getMetadata().getUid(), now);
      announce(graph, rollout, move.status(), at, move.to());
    }
    return Optional.of(TICK);
  }

  private boolean isWorthWriting(CanaryRollout rollout, RolloutDecision move, Instant now) {
    return move.isSignificant()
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
    if (!next.sameStep(at)) {
      kube.events()
          .record(rollout, next.phase() == Phase.ROLLED_BACK, next.reason(), next.message());
    }
    if (next.phase() != at.phase()) {
      CanaryRollout updated = kube.client().getKubernetesSerialization().clone(rollout);
      updated.setStatus(status);
      notifier.announce(graph.getSpec().rollout().notifications(), updated);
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
    writtenByUid.remove(rollout.getMetadata().getUid());
  }
}
