package dev.tandemgraph.operator.preview;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus.Check;
import dev.tandemgraph.api.preview.PreviewSubgraph;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.candidate.Planner;
import dev.tandemgraph.operator.candidate.PreviewComposer;
import dev.tandemgraph.operator.kube.Background;
import dev.tandemgraph.operator.kube.Background.Outcome;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.ViewReconciler;
import dev.tandemgraph.operator.preview.OwnSubgraphs.Own;
import dev.tandemgraph.operator.preview.PreviewSnapshot.Build;
import dev.tandemgraph.operator.usage.UsageGate;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Composes and checks Previews in the background, each again only when its input changes. */
final class PreviewBuilds {
  private static final Duration NEVER = Duration.ofDays(3650);
  private static final Duration RETRY = Duration.ofMinutes(5);

  /**
   * What is known of a Preview's latest spec.
   *
   * @param lookAgain when an answer may change with no event to say so
   */
  record Built(
      Build build, @Nullable Release release, @Nullable Check check, Optional<Duration> lookAgain) {
    Built(Build build) {
      this(build, null, null, Optional.empty());
    }
  }

  private record Checked(Check check, boolean restsOnUsage) {}

  private final PreviewComposer composer;
  private final UsageGate gate;
  private final InstantSource clock;
  private final Background<List<?>, PreviewComposer.Result> compositions;
  private final Background<List<?>, Checked> checks;

  PreviewBuilds(
      PreviewComposer composer,
      UsageGate gate,
      ExecutorService executor,
      InstantSource clock,
      Consumer<Key> onDone) {
    this.composer = composer;
    this.gate = gate;
    this.clock = clock;
    compositions = new Background<>(executor, clock, onDone);
    checks = new Background<>(executor, clock, onDone);
  }

  /** {@code subgraphs} must all have their schemas. */
  Built of(
      Preview preview,
      Supergraph graph,
      Supergraph standIn,
      Release stable,
      RouterSettings settings,
      List<Own> subgraphs) {
    Map<Member, String> own =
        subgraphs.stream().collect(toMap(Own::member, it -> requireNonNull(it.sdl())));
    List<String> named = preview.getSpec().subgraphs().stream().map(PreviewSubgraph::name).toList();
    Outcome<PreviewComposer.Result> outcome =
        compositions
            .get(
                Key.of(preview),
                List.of(stable.id(), Key.of(standIn), settings.revision(), own, named),
                last -> mayPassLater(last) ? RETRY : NEVER,
                () ->
                    composer.compose(
                        standIn, preview.graphNamespace(), stable, settings, named, own))
            .orElse(null);
    if (outcome == null) {
      return new Built(new Build.Underway());
    }
    if (outcome.result() instanceof PreviewComposer.Composed composed) {
      return checked(Key.of(preview), graph, stable, composed.release());
    }
    Health health =
        outcome.result() instanceof PreviewComposer.Refused refused
            ? Health.stalled(refused.rejection().standing().reason(), refused.rejection().message())
            : Health.stalled(ViewReconciler.FAILED, "Composing failed: " + outcome.failure());
    return new Built(
        new Build.Failed(health),
        null,
        null,
        mayPassLater(outcome) ? Optional.of(RETRY) : Optional.empty());
  }

  void forget(Key preview) {
    compositions.forget(preview);
    checks.forget(preview);
  }

  private Built checked(Key preview, Supergraph graph, Release stable, Release release) {
    Duration period = Planner.usageRecheck(graph.getSpec().checks());
    Optional<Outcome<Checked>> outcome =
        checks.get(
            preview,
            List.of(stable.id(), release.id(), graph.getSpec().checks()),
            last -> mayChange(last) ? period : NEVER,
            () -> check(graph, stable, release));
    return new Built(
        new Build.Composed(release.id()),
        release,
        outcome.map(PreviewBuilds::checkOf).orElse(null),
        outcome.filter(PreviewBuilds::mayChange).map(unused -> period));
  }

  private Checked check(Supergraph graph, Release stable, Release release) {
    return gate.report(graph, stable.apiSdl(), release.apiSdl(), clock.instant())
        .map(check -> new Checked(check, true))
        .orElse(new Checked(new Check(true, "No change can break a client.", "none"), false));
  }

  private static Check checkOf(Outcome<Checked> outcome) {
    String failure = "The check could not be made: " + outcome.failure();
    return outcome.result() == null
        ? new Check(false, failure, Digests.of(failure))
        : outcome.result().check();
  }

  private static boolean mayChange(Outcome<Checked> outcome) {
    return outcome.result() == null || outcome.result().restsOnUsage();
  }

  private static boolean mayPassLater(Outcome<PreviewComposer.Result> outcome) {
    return outcome.result() == null
        || (outcome.result() instanceof PreviewComposer.Refused refused
            && refused.rejection().timedOut());
  }
}
