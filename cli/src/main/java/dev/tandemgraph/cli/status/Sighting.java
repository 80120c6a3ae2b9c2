package dev.tandemgraph.cli.status;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.rollout.Request;
import dev.tandemgraph.api.rollout.Request.Action;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Supergraph;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one read of a Subgraph, Supergraph or Preview says about its spec.
 *
 * @param revision a Subgraph's; absent until the operator has seen this generation
 * @param outcome absent while it is not known
 */
record Sighting(
    HasMetadata resource,
    @Nullable String revision,
    @Nullable Outcome outcome,
    String reason,
    String message) {

  enum Outcome {
    @JsonProperty("Live")
    LIVE,
    @JsonProperty("Failed")
    FAILED,
    @JsonProperty("Replaced")
    REPLACED,
    @JsonProperty("Deleted")
    DELETED,
    @JsonProperty("TimedOut")
    TIMED_OUT
  }

  static Sighting of(HasMetadata resource) {
    if (resource instanceof Subgraph subgraph) {
      var status = subgraph.getStatus();
      Sighting seen =
          of(resource, status.observedGeneration(), status.conditions(), status.revision());
      return seen.outcome == Outcome.FAILED && awaitsRetry(subgraph)
          ? new Sighting(resource, seen.revision, null, "Retrying", "A retry has been asked for.")
          : seen;
    }
    if (resource instanceof Preview preview) {
      var status = preview.getStatus();
      return of(resource, status.observedGeneration(), status.conditions(), null);
    }
    var status = ((Supergraph) resource).getStatus();
    return of(resource, status.observedGeneration(), status.conditions(), null);
  }

  private static Sighting of(
      HasMetadata resource, long observed, List<Condition> conditions, @Nullable String revision) {
    Condition ready = Conditions.ready(conditions).orElse(null);
    if (ready == null || observed < resource.getMetadata().getGeneration()) {
      return new Sighting(
          resource, null, null, StatusReport.UNSEEN.getReason(), StatusReport.UNSEEN.getMessage());
    }
    Outcome outcome =
        holds(Optional.of(ready))
            ? Outcome.LIVE
            : holds(Conditions.find(conditions, "Stalled")) ? Outcome.FAILED : null;
    return new Sighting(resource, revision, outcome, ready.getReason(), ready.getMessage());
  }

  private static boolean awaitsRetry(Subgraph subgraph) {
    return !subgraph.getStatus().selectedBy().isEmpty()
        && Request.Text.on(subgraph, Request.ANNOTATION)
            .filter(text -> text.read().filter(it -> it.action() == Action.RETRY).isPresent())
            .filter(text -> text.read().filter(it -> isAbout(it, subgraph)).isPresent())
            .filter(
                text ->
                    subgraph.getStatus().requests().stream()
                        .noneMatch(answer -> answer.id().equals(text.id())))
            .isPresent();
  }

  private static boolean isAbout(Request request, Subgraph subgraph) {
    return request.supergraph() == null
        || subgraph.getStatus().selectedBy().contains(request.supergraph());
  }

  private static boolean holds(Optional<Condition> condition) {
    return condition.filter(found -> found.getStatus().equals("True")).isPresent();
  }

  /**
   * What a later read means for the change of this one. An edit that keeps a Subgraph's revision,
   * such as to its replicas or accepted changes, is still the same change.
   */
  Sighting then(@Nullable HasMetadata later) {
    if (later == null || !later.getMetadata().getUid().equals(resource.getMetadata().getUid())) {
      return ending(Outcome.DELETED, "Deleted", "It was deleted before the change was live.");
    }
    Sighting next = of(later);
    if (later.getMetadata().getGeneration().equals(resource.getMetadata().getGeneration())) {
      return next;
    }
    if (revision != null && next.reason.equals(StatusReport.UNSEEN.getReason())) {
      return new Sighting(resource, revision, null, next.reason, next.message);
    }
    return revision != null && revision.equals(next.revision)
        ? next
        : ending(
            Outcome.REPLACED, "Replaced", "Someone edited the spec before this change was live.");
  }

  Sighting ending(Outcome end, String why, String explanation) {
    return new Sighting(resource, revision, end, why, explanation);
  }
}
