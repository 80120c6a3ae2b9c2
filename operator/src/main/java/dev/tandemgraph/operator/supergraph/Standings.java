package dev.tandemgraph.operator.supergraph;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.api.supergraph.SupergraphStatus.RolledBack;
import dev.tandemgraph.operator.candidate.Desired;
import dev.tandemgraph.operator.candidate.Objection;
import dev.tandemgraph.operator.candidate.Plan;
import dev.tandemgraph.operator.candidate.Wish;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.api.model.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says where each change stands.
 *
 * @param stable what serves; absent before the first release
 * @param rollout the CanaryRollout of the attempt in progress, once it exists
 * @param plan absent while it is being made
 * @param blocker why no release can start at all
 */
record Standings(
    Ledger ledger,
    Desired desired,
    @Nullable ReleaseManifest stable,
    @Nullable CanaryRollout rollout,
    @Nullable Plan plan,
    @Nullable String blocker) {

  record Verdict(Standing standing, @Nullable String message) {}

  private static final int MAX_MESSAGE = 3500;

  /** A status that etcd refused would stop the whole graph, rollbacks included. */
  private static final int MAX_MESSAGES = 250_000;

  List<SubgraphState> subgraphs(List<SubgraphState> previous) {
    Map<String, String> live =
        stable == null
            ? Map.of()
            : stable.subgraphs().stream()
                .collect(toMap(ReleaseManifest.Member::name, ReleaseManifest.Member::revision));
    Map<Key, SubgraphState> before =
        previous.stream()
            .collect(toMap(state -> new Key(state.namespace(), state.name()), state -> state));
    var states = new ArrayList<SubgraphState>();
    for (Wish wish : desired.wishes().values()) {
      Verdict verdict =
          wish.revision() == null
              ? new Verdict(Standing.WAITING, "Its spec is not resolved yet.")
              : of(new Change(wish.name(), live.get(wish.name()), wish.revision()));
      SubgraphState last = before.get(wish.resource());
      // While a new plan is being made, the last one's refusal stands, so that status does not
      // flicker.
      boolean undecided =
          plan == null
              && verdict.standing() == Standing.WAITING
              && last != null
              && Objects.equals(last.revision(), wish.revision())
              && isRefusalByPlan(last.standing());
      states.add(undecided ? requireNonNull(last) : state(wish, live.get(wish.name()), verdict));
    }
    for (Wish wish : desired.displaced()) {
      Key holder = requireNonNull(desired.wishes().get(wish.name())).resource();
      states.add(
          state(
              wish,
              null,
              new Verdict(
                  Standing.NAME_CONFLICT,
                  "Subgraph %s already has the name %s. Set another in spec.name."
                      .formatted(holder, wish.name()))));
    }
    return states;
  }

  Verdict of(Change change) {
    Attempt attempt = ledger.attempt().orElse(null);
    Optional<RolledBack> barred = barOn(change);
    if (barred.isPresent()) {
      return new Verdict(Standing.ROLLED_BACK, barred.get().explain());
    }
    if (attempt != null && attempt.plan().changes().stream().anyMatch(change::sameTarget)) {
      String progress =
          Optional.ofNullable(rollout)
              .flatMap(found -> Conditions.ready(found.getStatus().conditions()))
              .map(Condition::getMessage)
              .orElse("Starting.");
      return new Verdict(
          Standing.ROLLING_OUT,
          "CanaryRollout %s is releasing it. %s".formatted(attempt.name(), progress));
    }
    if (Objects.equals(change.from(), change.to())) {
      return new Verdict(Standing.LIVE, null);
    }
    Optional<Objection> refusal =
        plan == null
            ? Optional.empty()
            : plan.refused().entrySet().stream()
                .filter(refused -> refused.getKey().sameTarget(change))
                .map(Map.Entry::getValue)
                .findFirst();
    if (refusal.isPresent()) {
      List<String> starting = starting();
      return refusal.get().standing() == Standing.COMPOSITION_FAILED && !starting.isEmpty()
          ? new Verdict(
              Standing.WAITING,
              "It may need the change to %s, which is still starting. %s"
                  .formatted(starting.get(0), refusal.get().message()))
          : new Verdict(refusal.get().standing(), refusal.get().message());
    }
    return waiting(change, attempt);
  }

  private Optional<RolledBack> barOn(Change change) {
    return ledger.rolledBack().stream()
        .filter(
            failure -> failure.changes().size() == 1 && failure.changes().get(0).sameTarget(change))
        .findFirst();
  }

  /** A revision that was rolled back has no pods either, but is not on its way. */
  private List<String> starting() {
    return desired.wishes().values().stream()
        .filter(wish -> wish.readiness() == Wish.Readiness.STARTING)
        .filter(wish -> barOn(new Change(wish.name(), null, wish.revision())).isEmpty())
        .map(Wish::name)
        .toList();
  }

  private Verdict waiting(Change change, @Nullable Attempt attempt) {
    Wish wish = change.subgraph() == null ? null : desired.wishes().get(change.subgraph());
    if (wish != null && wish.readiness() != Wish.Readiness.AVAILABLE) {
      return new Verdict(Standing.WAITING, "Waiting for its pods and its schema.");
    }
    if (blocker != null) {
      return new Verdict(Standing.WAITING, blocker);
    }
    if (plan == null) {
      return new Verdict(Standing.WAITING, "It is being composed and checked.");
    }
    return attempt == null
        ? new Verdict(Standing.ROLLING_OUT, "The routers of the first release are starting.")
        : new Verdict(
            Standing.QUEUED, "Waiting for CanaryRollout %s to finish.".formatted(attempt.name()));
  }

  private static boolean isRefusalByPlan(Standing standing) {
    return standing == Standing.COMPOSITION_FAILED
        || standing == Standing.CHECK_FAILED
        || standing == Standing.UNSUPPORTED;
  }

  private SubgraphState state(Wish wish, @Nullable String live, Verdict verdict) {
    String message = verdict.message();
    int room =
        Math.min(
            MAX_MESSAGE, MAX_MESSAGES / (desired.wishes().size() + desired.displaced().size()));
    return new SubgraphState(
        wish.resource().namespace(),
        wish.resource().name(),
        wish.revision(),
        live,
        verdict.standing(),
        message == null || message.length() <= room ? message : message.substring(0, room) + "...");
  }
}
