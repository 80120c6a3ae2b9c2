package dev.tandemgraph.cli.history;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.rollout.Request;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus.LiveRelease;
import dev.tandemgraph.cli.status.RolloutWords;
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The releases and rollouts that a cluster keeps, oldest first. Its JSON form is a public format.
 */
public record History(
    int formatVersion,
    String namespace,
    String supergraph,
    List<Period> releases,
    List<Attempt> rollouts,
    List<RevisionSummary> revisions) {

  public KnownRevisions known() {
    return new KnownRevisions(revisions);
  }

  /**
   * The time for which a release was live.
   *
   * @param changes from the release before; absent if either is no longer kept
   */
  public record Period(
      String release,
      String since,
      @Nullable String until,
      @Nullable String rollout,
      boolean rollback,
      List<Version> subgraphs,
      @Nullable List<SchemaChange> changes) {}

  /**
   * One revision of a subgraph.
   *
   * @param changed whether the release before had another, or none
   * @param images known while the Subgraph remembers the revision, or the cluster keeps it
   * @param changedConfigMaps those that it pins with other content than the release before had
   */
  public record Version(
      String name,
      String revision,
      boolean changed,
      List<String> images,
      @Nullable String changeCause,
      @Nullable String link,
      @EmptyIfAbsent List<String> changedConfigMaps) {
    public String describe() {
      return name
          + " "
          + new RevisionSummary(revision, images, changeCause, link).describe()
          + RevisionSummary.withChanged(changedConfigMaps);
    }
  }

  /** One CanaryRollout. */
  public record Attempt(
      String name,
      Phase phase,
      @Nullable String startedAt,
      @Nullable String finishedAt,
      String stable,
      String canary,
      List<Change> changes,
      String message,
      boolean rollback,
      @Nullable Request request) {

    public static Attempt of(CanaryRollout rollout) {
      var plan = rollout.getSpec().plan();
      var status = rollout.getStatus();
      var finished = status.finishedAt();
      return new Attempt(
          rollout.getMetadata().getName(),
          status.phase(),
          rollout.getMetadata().getCreationTimestamp(),
          finished == null ? null : seconds(finished),
          plan.stable(),
          plan.canary(),
          plan.changes(),
          Conditions.ready(status.conditions()).map(Condition::getMessage).orElse(""),
          plan.isReturn(),
          plan.request());
    }

    public String describePhase() {
      return RolloutWords.phase(phase, rollback);
    }

    public String describeChanges(KnownRevisions known) {
      return RolloutWords.changes(known, changes, rollback)
          + RolloutWords.askedBy(request).map(", asked by "::concat).orElse("");
    }
  }

  public static History read(
      StoredReleases stored, Supergraph supergraph, List<CanaryRollout> rollouts) {
    List<LiveRelease> lives = supergraph.getStatus().history();
    var periods = new ArrayList<Period>();
    for (int i = 0; i < lives.size(); i++) {
      var live = lives.get(i);
      var before = i == 0 ? null : lives.get(i - 1).release();
      periods.add(
          new Period(
              live.release(),
              seconds(live.since()),
              i + 1 == lives.size() ? null : seconds(lives.get(i + 1).since()),
              live.rollout(),
              live.rollback(),
              stored.versions(before, live.release()),
              before != null && stored.has(before) && stored.has(live.release())
                  ? stored.changes(before, live.release())
                  : null));
    }
    var metadata = supergraph.getMetadata();
    return new History(
        1,
        metadata.getNamespace(),
        metadata.getName(),
        periods,
        rollouts.stream().map(Attempt::of).toList(),
        stored
            .known()
            .in(rollouts.stream().flatMap(it -> it.getSpec().plan().changes().stream()).toList()));
  }

  static String seconds(Instant time) {
    return time.truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
