package dev.tandemgraph.operator.candidate;

import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.Checks;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.kube.Background;
import dev.tandemgraph.operator.kube.Background.Outcome;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.usage.UsageGate;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plans each Supergraph's next release in the background, since composing and checking can take
 * seconds.
 */
public final class Planner {
  private static final Duration RETRY = Duration.ofSeconds(5);
  private static final Duration LONGEST_RECHECK = Duration.ofMinutes(1);
  private static final int MOST_DOUBLINGS = 8;
  private static final Duration NEVER = Duration.ofDays(3650);

  public record Answer(Proposal proposal, Outcome<Plan> outcome) {}

  private final Background<Proposal, Plan> jobs;
  private final ChangeChecker.Source checkers;

  public Planner(
      Kube kube,
      Installation installation,
      UsageGate gate,
      ExecutorService background,
      Consumer<Key> onPlanned) {
    this(
        new ReleaseComposer(kube, installation, gate, background),
        background,
        kube.clock(),
        onPlanned);
  }

  public Planner(
      ChangeChecker.Source checkers,
      ExecutorService background,
      InstantSource clock,
      Consumer<Key> onPlanned) {
    this.jobs = new Background<>(background, clock, onPlanned);
    this.checkers = checkers;
  }

  public Optional<Answer> latest(Key supergraph) {
    return jobs.latest(supergraph, Answer::new);
  }

  /** Starts planning, unless this proposal has been answered and the answer still holds. */
  public void request(Supergraph graph, @Nullable Release base, Proposal proposal) {
    if (proposal.pending().isEmpty()) {
      forget(Key.of(graph));
      return;
    }
    jobs.get(
        Key.of(graph),
        proposal,
        outcome -> recheckAfter(outcome, proposal.checks()).orElse(NEVER),
        () -> plan(checkers.of(graph, base, proposal), proposal));
  }

  private static Plan plan(ChangeChecker checker, Proposal proposal) throws IOException {
    var chooser = new Chooser(checker::rejectionOf, proposal.rolledBack());
    var refused = new HashMap<>(chooser.choose(proposal.pending()).refused());
    Set<GraphChange> batch =
        proposal.turn().choices().stream()
            .map(offered -> chooser.batch(offered, proposal::testingOf))
            .filter(chosen -> !chosen.isEmpty())
            .findFirst()
            .orElse(Set.of());
    refused.keySet().removeAll(batch);
    return new Plan(batch.isEmpty() ? null : checker.candidate(batch), refused);
  }

  /**
   * When the same proposal may get another answer: usage ages out, and a busy operator becomes
   * idle, with no event to say so.
   */
  public static Optional<Duration> recheckAfter(Outcome<Plan> outcome, Checks checks) {
    if (outcome.result() == null) {
      return Optional.of(RETRY);
    }
    if (outcome.result().refused().values().stream().anyMatch(Rejection::timedOut)) {
      // Ever less often, since each try can take a core for minutes.
      return Optional.of(RETRY.multipliedBy(1L << Math.min(outcome.repeats(), MOST_DOUBLINGS)));
    }
    if (outcome.result().refused().values().stream()
        .noneMatch(rejection -> rejection.standing() == SubgraphState.Standing.CHECK_FAILED)) {
      return Optional.empty();
    }
    return Optional.of(usageRecheck(checks));
  }

  /** How often to repeat a check whose verdict rests on usage. */
  public static Duration usageRecheck(Checks checks) {
    return Collections.min(
        List.of(LONGEST_RECHECK, Collections.max(List.of(RETRY, checks.window().dividedBy(10)))));
  }

  public void forget(Key supergraph) {
    jobs.forget(supergraph);
  }
}
