package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Control;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.rollout.RequestStatus;
import dev.tandemgraph.api.rollout.RolloutPlan;
import io.fabric8.generator.annotation.Default;
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record SupergraphStatus(
    @JsonPropertyDescription("The generation that this status describes.") @Default("-1")
        long observedGeneration,
    @JsonPropertyDescription("Ready, Reconciling and Stalled.") @EmptyIfAbsent
        List<Condition> conditions,
    @JsonPropertyDescription("The address for clients in the cluster.") @Nullable String url,
    @JsonPropertyDescription("The release that the Service points at.")
        @Nullable String stableRelease,
    @JsonPropertyDescription("The release under test.") @Nullable String canaryRelease,
    @JsonPropertyDescription("The CanaryRollout in progress.") @Nullable Attempt rollout,
    @JsonPropertyDescription("How many CanaryRollouts have been started.") int attempts,
    @JsonPropertyDescription(
            "The releases that have routers, and the one that a rollback would return to.")
        @EmptyIfAbsent
        List<ReleaseState> releases,
    @JsonPropertyDescription("Where each selected Subgraph stands.") @EmptyIfAbsent
        List<SubgraphState> subgraphs,
    @JsonPropertyDescription("Changes that stay out until they are edited or retried.")
        @EmptyIfAbsent
        List<RolledBack> rolledBack,
    @JsonPropertyDescription(
            "The releases that have been live, oldest first. Their ConfigMaps are kept.")
        @EmptyIfAbsent
        List<LiveRelease> history,
    @JsonPropertyDescription(
            "How the CanaryRollouts ended that can still be retried or rolled back. A deleted one is created again from its entry.")
        @EmptyIfAbsent
        List<Ended> ended,
    @JsonPropertyDescription(
            "The changes that are not live yet, in the order in which they get their turn.")
        @EmptyIfAbsent
        List<QueuedChange> queue,
    @JsonPropertyDescription("Present while no rollout may start or gain traffic.")
        @Nullable Freeze freeze,
    @JsonPropertyDescription("The latest request in each annotation, and what came of it.")
        @EmptyIfAbsent
        List<RequestStatus> requests,
    @JsonPropertyDescription(
            "The builds that serve and that have served, in the order in which they last went live. Other Supergraphs wait for these.")
        @EmptyIfAbsent
        List<ServedBuild> builds) {

  public SupergraphStatus(
      long observedGeneration,
      List<Condition> conditions,
      @Nullable String url,
      @Nullable String stableRelease,
      @Nullable String canaryRelease,
      @Nullable Attempt rollout,
      int attempts,
      List<ReleaseState> releases,
      List<SubgraphState> subgraphs,
      List<RolledBack> rolledBack,
      List<LiveRelease> history,
      List<Ended> ended) {
    this(
        observedGeneration,
        conditions,
        url,
        stableRelease,
        canaryRelease,
        rollout,
        attempts,
        releases,
        subgraphs,
        rolledBack,
        history,
        ended,
        List.of(),
        null,
        List.of(),
        List.of());
  }

  public SupergraphStatus(
      long observedGeneration,
      List<Condition> conditions,
      @Nullable String url,
      @Nullable String stableRelease,
      @Nullable String canaryRelease,
      @Nullable Attempt rollout,
      int attempts,
      List<ReleaseState> releases,
      List<SubgraphState> subgraphs,
      List<RolledBack> rolledBack,
      List<LiveRelease> history) {
    this(
        observedGeneration,
        conditions,
        url,
        stableRelease,
        canaryRelease,
        rollout,
        attempts,
        releases,
        subgraphs,
        rolledBack,
        history,
        List.of());
  }

  static final SupergraphStatus UNSEEN =
      new SupergraphStatus(
          -1, List.of(), null, null, null, null, 0, List.of(), List.of(), List.of(), List.of());

  public Optional<RequestStatus> requestFrom(String source) {
    return requests.stream().filter(request -> request.source().equals(source)).findFirst();
  }

  public record Attempt(
      @JsonPropertyDescription("The CanaryRollout's name.") String name,
      @JsonPropertyDescription("What it tests, and how.") RolloutPlan plan,
      @JsonPropertyDescription("A copy of its spec.control, if anyone has steered it.")
          @Nullable Control control,
      @JsonPropertyDescription("Why it has to make way for another rollout, if it does.")
          @Nullable String interruption) {

    public Attempt(String name, RolloutPlan plan, @Nullable Control control) {
      this(name, plan, control, null);
    }

    public Attempt(String name, RolloutPlan plan) {
      this(name, plan, null);
    }
  }

  public record Ended(
      @JsonPropertyDescription("The CanaryRollout.") Attempt rollout,
      @JsonPropertyDescription("Promoted or RolledBack.") Phase phase,
      @JsonPropertyDescription("The reason of its Ready condition.") String reason,
      @JsonPropertyDescription("The message of that condition.") String message) {}

  public record RolledBack(
      @JsonPropertyDescription("The CanaryRollout that was rolled back.") String rollout,
      @JsonPropertyDescription("The changes that failed together.") List<Change> changes,
      @JsonPropertyDescription("Why.") String message) {

    public String describe() {
      return "The change was rolled back in CanaryRollout %s. %s".formatted(rollout, message);
    }

    public String explain() {
      return describe()
          + " To try again, change the spec, run `tandem retry`, or set spec.control.retry on the CanaryRollout.";
    }
  }

  public record LiveRelease(
      @JsonPropertyDescription("The release's id.") String release,
      @JsonPropertyDescription("When it began to serve all traffic.") Instant since,
      @JsonPropertyDescription("The CanaryRollout that promoted it. The first release has none.")
          @Nullable String rollout,
      @JsonPropertyDescription("Whether a return to the release before it has been started.")
          boolean reverted,
      @JsonPropertyDescription("Whether it went live as a rollback.")
          @JsonInclude(JsonInclude.Include.NON_DEFAULT)
          boolean rollback,
      @JsonPropertyDescription(
              "The revisions of the release before it that it does not use. They are kept for a rollback.")
          @EmptyIfAbsent
          List<ReleaseState.RevisionRef> replaced) {

    public LiveRelease(String release, Instant since, @Nullable String rollout, boolean reverted) {
      this(release, since, rollout, reverted, false, List.of());
    }
  }
}
