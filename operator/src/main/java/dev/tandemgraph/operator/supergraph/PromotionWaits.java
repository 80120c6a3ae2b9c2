package dev.tandemgraph.operator.supergraph;

import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.supergraph.After;
import dev.tandemgraph.api.supergraph.Build;
import dev.tandemgraph.api.supergraph.QueuedChange;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.ServedBuild;
import dev.tandemgraph.api.supergraph.ServedBuild.State;
import dev.tandemgraph.api.supergraph.ServedRevisions;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.operator.candidate.DesiredGraph;
import dev.tandemgraph.operator.candidate.DesiredSubgraph;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Unreadable;
import dev.tandemgraph.operator.othergraph.OtherGraph;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says which changes wait for the Supergraph of {@code rollout.after}, and for what. Only a
 * subgraph's new build does.
 */
record PromotionWaits(SupergraphSnapshot snapshot, DesiredGraph desired, StatusDraft draft) {

  /**
   * @param until when it ends, if nothing else happens
   * @param takenBack whether the other graph has taken the build back
   */
  record Wait(String message, @Nullable Instant until, boolean takenBack) {
    private static final int MAX_MESSAGE = 800;

    Wait {
      // It quotes another cluster, and a status that etcd refused would stop the whole graph.
      message =
          message.length() <= MAX_MESSAGE ? message : message.substring(0, MAX_MESSAGE) + "...";
    }
  }

  /** By subgraph, for the revisions that the specs ask for. */
  SortedMap<String, Wait> all() {
    var waits = new TreeMap<String, Wait>();
    if (snapshot.builds().others().after().isPresent()) {
      desired
          .subgraphs()
          .values()
          .forEach(subgraph -> of(subgraph).ifPresent(wait -> waits.put(subgraph.name(), wait)));
    }
    return waits;
  }

  /** A canary does not go on to be promoted here once its build has been taken back there. */
  void withdrawTakenBack(Map<String, Wait> waits) {
    Attempt attempt =
        draft
            .attempt()
            .filter(
                it -> !it.plan().isUrgent() && draft.stands(it) && draft.endOf(it.name()).isEmpty())
            .orElse(null);
    CanaryRollout rollout = attempt == null ? null : snapshot.rollouts().get(attempt.name());
    if (attempt == null
        || (rollout != null && rollout.getStatus().stage().pastTesting())
        || draft.release(Role.CANARY).isEmpty()) {
      return;
    }
    attempt.plan().changes().stream()
        .filter(change -> change.subgraph() != null && desired.wants(GraphChange.of(change)))
        .flatMap(change -> Stream.ofNullable(waits.get(change.subgraph())))
        .filter(Wait::takenBack)
        .findFirst()
        .ifPresent(wait -> draft.interrupt(wait.message()));
  }

  private Optional<Wait> of(DesiredSubgraph subgraph) {
    String revision = subgraph.revision();
    if (revision == null) {
      return Optional.empty();
    }
    Build build = snapshot.builds().byRevision().get(revision);
    boolean expedited =
        draft
            .queue()
            .entryOf(new Change(subgraph.name(), null, revision))
            .map(QueuedChange::expedited)
            .isPresent();
    return expedited || hasServedHere(subgraph, revision, build)
        ? Optional.empty()
        : inOtherGraph(subgraph.name(), build);
  }

  private boolean hasServedHere(DesiredSubgraph subgraph, String revision, @Nullable Build build) {
    Key resource = subgraph.resource();
    var served =
        new ServedRevisions(snapshot.graph().getStatus(), resource.namespace(), resource.name());
    return draft.builds().stream()
            .anyMatch(
                entry ->
                    entry.subgraph().equals(subgraph.name())
                        && (entry.revision().equals(revision)
                            || (build != null
                                && entry.state() == State.PROMOTED
                                && entry.build().sameAs(build))))
        || served.live().equals(Optional.of(revision))
        || served.earlier().contains(revision)
        || servedBeforeARestore(resource, revision);
  }

  /** A Subgraph remembers what served in a Supergraph that was deleted and applied again. */
  private boolean servedBeforeARestore(Key resource, String revision) {
    String graph = Key.of(snapshot.graph()).toString();
    return snapshot.subgraphs().stream()
        .filter(subgraph -> Key.of(subgraph).equals(resource))
        .flatMap(subgraph -> subgraph.getStatus().supergraphs().stream())
        .anyMatch(
            entry -> entry.supergraph().equals(graph) && revision.equals(entry.liveRevision()));
  }

  private Optional<Wait> inOtherGraph(String subgraph, @Nullable Build build) {
    OtherGraph other = snapshot.builds().others().after().orElseThrow();
    Supergraph graph = other.graph();
    if (graph == null) {
      return toPromote(
          other,
          other.problem() == null
              ? "Tandem is reading it."
              : "It cannot be read: " + other.problem() + ".");
    }
    SupergraphStatus status = graph.getStatus();
    if (Unreadable.inStatus(graph).isPresent()) {
      return toPromote(other, "Its status has a field that cannot be read.");
    }
    if (status.stableRelease() != null && status.builds().isEmpty()) {
      return toPromote(other, "Its status lists no builds. Upgrade Tandem in its cluster.");
    }
    if (build == null) {
      return toPromote(other, "The revision's schema is not known yet.");
    }
    List<ServedBuild> served =
        status.builds().stream().filter(entry -> entry.subgraph().equals(subgraph)).toList();
    ServedBuild same =
        served.stream().filter(entry -> entry.build().sameAs(build)).findFirst().orElse(null);
    if (same == null) {
      return toPromote(
          other,
          served.stream()
              .filter(ServedBuild::live)
              .findFirst()
              .map(live -> difference(live.build(), build))
              .orElse("It does not serve subgraph %s.".formatted(subgraph)));
    }
    return switch (same.state()) {
      case BAKING -> toPromote(other, "The build serves there, but its rollout has not ended.");
      case TAKEN_BACK ->
          toPromote(other, "It has taken this build back.")
              .map(wait -> new Wait(wait.message(), null, true));
      case PROMOTED ->
          isPlausible(same, other.readAt())
              ? toServe(other, same)
              : toPromote(
                  other, "Its status has times that cannot be right. Check its cluster's clock.");
    };
  }

  private Optional<Wait> toPromote(OtherGraph other, String why) {
    return Optional.of(
        new Wait(
            "The change is waiting for %s to promote the same build. %s%s"
                .formatted(
                    other.name(),
                    why,
                    snapshot.builds().others().circular()
                        ? " Its spec.rollout.after leads back to this Supergraph."
                        : ""),
            null,
            false));
  }

  /**
   * Only time until the other graph was read counts. The message has no running figure, since each
   * new one is a write.
   */
  private Optional<Wait> toServe(OtherGraph other, ServedBuild entry) {
    After after = snapshot.graph().getSpec().rollout().after();
    Duration needed = after == null ? null : after.servedFor();
    if (needed == null || entry.servedAt(other.readAt()).compareTo(needed) >= 0) {
      return Optional.empty();
    }
    String waiting =
        "The change is waiting until the same build has served in %s for %s"
            .formatted(other.name(), Durations.format(needed));
    Duration earlier = Duration.ofSeconds(entry.earlierSeconds());
    if (entry.servingSince() == null) {
      return Optional.of(
          new Wait(
              "%s. It %s after %s."
                  .formatted(
                      waiting,
                      entry.live() ? "stopped serving" : "was replaced",
                      Durations.format(earlier)),
              null,
              false));
    }
    Instant until = entry.servingSince().plus(needed.minus(earlier));
    return Optional.of(
        new Wait(
            "%s, which is at %s.".formatted(waiting, until.truncatedTo(ChronoUnit.SECONDS)),
            until,
            false));
  }

  /** Others could overflow a sum, and so stop this graph's decisions. */
  private static boolean isPlausible(ServedBuild entry, Instant now) {
    return entry.earlierSeconds() >= 0
        && entry.earlierSeconds() < now.getEpochSecond()
        && (entry.servingSince() == null
            || entry.servingSince().isBefore(now.plus(Duration.ofDays(1))));
  }

  private static String difference(Build live, Build wanted) {
    if (live.images().equals(wanted.images())) {
      return "It serves the same images with another schema.";
    }
    if (live.image() == null) {
      return "It serves other images.";
    }
    return live.image().equals(wanted.image())
        ? "It serves %s too, but the images of the other containers differ.".formatted(live.image())
        : "It serves %s.".formatted(live.image());
  }
}
