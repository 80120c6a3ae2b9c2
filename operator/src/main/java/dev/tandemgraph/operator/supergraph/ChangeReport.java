package dev.tandemgraph.operator.supergraph;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.supergraph.Freeze;
import dev.tandemgraph.api.supergraph.QueuedChange;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.api.supergraph.SupergraphStatus.RolledBack;
import dev.tandemgraph.operator.candidate.DesiredGraph;
import dev.tandemgraph.operator.candidate.DesiredSubgraph;
import dev.tandemgraph.operator.candidate.Plan;
import dev.tandemgraph.operator.candidate.Rejection;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.supergraph.PromotionWaits.Wait;
import io.fabric8.kubernetes.api.model.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says whether each change is live, waiting or rejected, and why.
 *
 * @param stable what serves; absent before the first release
 * @param rollout the CanaryRollout of the attempt in progress, once it exists
 * @param plan absent while it is being made
 * @param blocker why no release can start at all
 */
record ChangeReport(
    Supergraph graph,
    StatusDraft draft,
    DesiredGraph desired,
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
    for (DesiredSubgraph subgraph : desired.subgraphs().values()) {
      Verdict verdict =
          subgraph.revision() == null
              ? new Verdict(
                  Standing.WAITING, "Tandem has not worked out the Subgraph's revision yet.")
              : of(
                  GraphChange.toRevision(
                      subgraph.name(), live.get(subgraph.name()), subgraph.revision()));
      SubgraphState last = before.get(subgraph.resource());
      // While a new plan is being made, the last one's word stands, so that status does not
      // flicker.
      boolean undecided =
          plan == null
              && verdict.standing() == Standing.WAITING
              && last != null
              && Objects.equals(last.revision(), subgraph.revision())
              && (isRefusalByPlan(last.standing())
                  || (last.standing() == Standing.QUEUED && blocker == null));
      states.add(
          undecided ? requireNonNull(last) : state(subgraph, live.get(subgraph.name()), verdict));
    }
    for (DesiredSubgraph subgraph : desired.nameConflicts()) {
      Key holder = requireNonNull(desired.subgraphs().get(subgraph.name())).resource();
      states.add(
          state(
              subgraph,
              null,
              new Verdict(
                  Standing.NAME_CONFLICT,
                  "Subgraph %s already has the name %s. Set another in spec.name."
                      .formatted(holder, subgraph.name()))));
    }
    return states;
  }

  Verdict of(GraphChange change) {
    Attempt attempt = draft.attempt().orElse(null);
    Optional<RolledBack> heldBack = rollbackOf(change);
    if (heldBack.isPresent()) {
      return new Verdict(Standing.ROLLED_BACK, heldBack.get().describe() + howToRetry(change));
    }
    if (attempt != null && attempt.plan().changes().stream().anyMatch(change::sameTarget)) {
      String progress =
          Optional.ofNullable(rollout)
              .flatMap(found -> Conditions.ready(found.getStatus().conditions()))
              .map(Condition::getMessage)
              .orElse("The rollout is starting.");
      return new Verdict(
          Standing.ROLLING_OUT,
          "CanaryRollout %s is releasing this change. %s".formatted(attempt.name(), progress));
    }
    if (stable != null && stable.has(change.stored())) {
      return new Verdict(Standing.LIVE, null);
    }
    Optional<Rejection> refusal =
        plan == null
            ? Optional.empty()
            : plan.refused().entrySet().stream()
                .filter(refused -> refused.getKey().sameTarget(change.stored()))
                .map(Map.Entry::getValue)
                .findFirst();
    if (refusal.isPresent()) {
      List<String> starting = starting();
      return refusal.get().standing() == Standing.COMPOSITION_FAILED && !starting.isEmpty()
          ? new Verdict(
              Standing.WAITING,
              "This change may need the change to %s, which is still starting. %s"
                  .formatted(starting.get(0), refusal.get().message()))
          : new Verdict(
              refusal.get().standing(),
              refusal.get().message()
                  + (refusal.get().standing() == Standing.ROLLED_BACK ? howToRetry(change) : "")
                  + draft.waitOf(change.stored()).map(wait -> "\n" + wait.message()).orElse(""));
    }
    return waiting(change, attempt);
  }

  private Optional<RolledBack> rollbackOf(GraphChange change) {
    return draft.rollbackOf(change.stored());
  }

  /** For a team, the command that takes no right outside its own namespace. */
  private String howToRetry(GraphChange change) {
    String arguments =
        desired
            .subjectOf(change)
            .map(
                subgraph ->
                    "--subgraph %s --namespace %s"
                        .formatted(subgraph.resource().name(), subgraph.resource().namespace()))
            .orElseGet(
                () ->
                    "%s --namespace %s%s"
                        .formatted(
                            graph.getMetadata().getName(),
                            graph.getMetadata().getNamespace(),
                            draft.rolledBack().stream()
                                .filter(
                                    failure ->
                                        failure.changes().stream().anyMatch(change::sameTarget))
                                .reduce((earlier, later) -> later)
                                .map(failure -> " --rollout " + failure.rollout())
                                .orElse("")));
    return " To try again, change the spec or run `tandem retry %s`.".formatted(arguments);
  }

  /** Those that a change may yet compose with. */
  private List<String> starting() {
    return desired.subgraphs().values().stream()
        .filter(subgraph -> subgraph.readiness() == DesiredSubgraph.Readiness.STARTING)
        .filter(
            subgraph ->
                subgraph.revision() == null
                    || !hasHadItsTurn(new GraphChange.Add(subgraph.name(), subgraph.revision())))
        .map(DesiredSubgraph::name)
        .toList();
  }

  private boolean hasHadItsTurn(GraphChange change) {
    return rollbackOf(change).isPresent()
        || draft
            .attempt()
            .filter(attempt -> attempt.plan().changes().stream().anyMatch(change::sameTarget))
            .isPresent();
  }

  private Verdict waiting(GraphChange change, @Nullable Attempt attempt) {
    DesiredSubgraph subgraph = desired.subjectOf(change).orElse(null);
    if (subgraph != null && subgraph.readiness() != DesiredSubgraph.Readiness.AVAILABLE) {
      return new Verdict(
          Standing.WAITING, "The change is waiting for the subgraph's pods and schema.");
    }
    if (blocker != null) {
      return new Verdict(Standing.WAITING, blocker);
    }
    if (plan == null) {
      return new Verdict(Standing.WAITING, "Tandem is composing and checking the change.");
    }
    Optional<String> otherGraph = waitForOtherGraph(change, plan);
    if (otherGraph.isPresent()) {
      return new Verdict(Standing.QUEUED, otherGraph.get());
    }
    if (stable == null) {
      return new Verdict(Standing.ROLLING_OUT, "The routers of the first release are starting.");
    }
    QueuedChange entry =
        draft.queue().entryOf(change.stored()).orElseGet(() -> new QueuedChange(change.stored()));
    String why =
        draft
            .freeze()
            .filter(unused -> entry.expedited() == null || attempt == null)
            .map(Freeze::message)
            .orElse(
                attempt == null
                    ? "The change is waiting for its turn."
                    : "The change is waiting for CanaryRollout %s to finish."
                        .formatted(attempt.name()));
    if (entry.expedited() != null && attempt == null) {
      why += " It is expedited, but cannot be released on its own.";
    } else if (entry.deferred()) {
      why +=
          " It had too little evidence, and has let other changes pass. Traffic, or a test in spec.rollout.tests, would give it some.";
    }
    return new Verdict(Standing.QUEUED, why);
  }

  /**
   * Its own wait or, if it was not refused and yet nothing has started, that of a change which it
   * needs.
   */
  private Optional<String> waitForOtherGraph(GraphChange change, Plan current) {
    Plan.Candidate candidate = current.candidate();
    boolean passedOver =
        stable == null
            ? candidate == null
                || candidate.changes().stream().noneMatch(it -> it.sameTarget(change.stored()))
            : candidate == null && draft.attempt().isEmpty() && draft.freeze().isEmpty();
    Optional<String> own = draft.waitOf(change.stored()).map(Wait::message);
    if (own.isPresent() || !passedOver || draft.waits().isEmpty()) {
      return own;
    }
    var first = draft.waits().entrySet().iterator().next();
    return Optional.of(
        "The change cannot be released without one that waits, to %s. %s: %s"
            .formatted(
                draft.waits().keySet().stream().limit(3).collect(joining(" or ")),
                first.getKey(),
                first.getValue().message()));
  }

  /** A limit that is looser than the Supergraph's is reported, since it has no effect. */
  private @Nullable String withIgnoredLimits(DesiredSubgraph subgraph, @Nullable String message) {
    List<String> looser =
        subgraph.analysis() == null
            ? List.of()
            : subgraph.analysis().looserThan(graph.getSpec().rollout().analysis());
    return looser.isEmpty()
        ? message
        : (message == null ? "" : message + " ")
            + "These limits in spec.rollout.analysis are looser than the Supergraph's, and have no effect: %s."
                .formatted(String.join(", ", looser));
  }

  private static boolean isRefusalByPlan(Standing standing) {
    return standing == Standing.COMPOSITION_FAILED
        || standing == Standing.CHECK_FAILED
        || standing == Standing.UNSUPPORTED;
  }

  private SubgraphState state(DesiredSubgraph subgraph, @Nullable String live, Verdict verdict) {
    String message = withIgnoredLimits(subgraph, verdict.message());
    int room =
        Math.min(
            MAX_MESSAGE,
            MAX_MESSAGES / (desired.subgraphs().size() + desired.nameConflicts().size()));
    return new SubgraphState(
        subgraph.resource().namespace(),
        subgraph.resource().name(),
        subgraph.revision(),
        live,
        verdict.standing(),
        message == null || message.length() <= room ? message : message.substring(0, room) + "...");
  }
}
