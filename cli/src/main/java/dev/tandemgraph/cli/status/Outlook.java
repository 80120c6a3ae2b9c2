package dev.tandemgraph.cli.status;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.steering.Graph;
import io.fabric8.kubernetes.api.model.Condition;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a graph or a rollout stands, for someone who has just walked in.
 *
 * @param label a word or two
 * @param message the operator's own words
 * @param next what to do; commands and fields stand in backticks
 * @param rollout the CanaryRollout that this is about, if it is about one
 */
public record Outlook(
    Urgency urgency,
    String label,
    String headline,
    String message,
    String next,
    @Nullable String rollout) {

  /** The most pressing first. */
  public enum Urgency {
    FAILED,
    WAITING,
    RUNNING,
    FINE,
    IDLE
  }

  private static final Set<String> NOT_YET_SERVING =
      Set.of("Starting", "WaitingForSubgraphs", "RoutePending", "RebuildingRelease");

  public static Outlook of(Graph graph, CanaryRollout rollout) {
    return new RolloutOutlook(graph, rollout).outlook();
  }

  /** The most pressing thing about a graph. */
  public static Outlook of(Graph graph) {
    Condition ready = StatusReport.ready(graph.supergraph());
    Optional<Outlook> running =
        graph.latest().filter(it -> !it.getStatus().phase().finished()).map(it -> of(graph, it));
    return Stream.of(
            unready(ready).stream(),
            running.stream(),
            graph.supergraph().getStatus().subgraphs().stream()
                .filter(state -> state.standing().needsSomeone())
                .limit(1)
                .map(state -> refused(graph, state)),
            Stream.of(quiet(graph, ready)))
        .flatMap(each -> each)
        .min(comparing(Outlook::urgency))
        .orElseThrow();
  }

  private static Optional<Outlook> unready(Condition ready) {
    String reason = ready.getReason();
    if (ready.getStatus().equals("True")) {
      return Optional.empty();
    }
    if (ready.equals(StatusReport.UNSEEN)) {
      return Optional.of(
          new Outlook(
              Urgency.RUNNING,
              "Not seen yet",
              "The graph waits for the operator",
              ready.getMessage(),
              "If this lasts, check that the operator runs and watches this namespace.",
              null));
    }
    if (NOT_YET_SERVING.contains(reason)) {
      return Optional.of(
          new Outlook(
              Urgency.RUNNING,
              "Starting",
              "The graph is not ready yet",
              ready.getMessage(),
              "If this lasts, look at the object that the message names.",
              null));
    }
    return Optional.of(
        switch (reason) {
          case "NoSubgraphs" ->
              new Outlook(
                  Urgency.WAITING,
                  "Empty",
                  "The graph has no subgraphs",
                  ready.getMessage(),
                  "Apply a Subgraph with the labels that `spec.subgraphs.selector` asks for.",
                  null);
          case "RoutersUnavailable" ->
              new Outlook(
                  Urgency.FAILED,
                  "Down",
                  "No router of the stable release is ready",
                  ready.getMessage(),
                  "Read the routers' logs and events.",
                  null);
          default ->
              new Outlook(
                  Urgency.FAILED,
                  "Not ready",
                  "The graph is not ready: " + reason,
                  ready.getMessage(),
                  "Fix what the message names.",
                  null);
        });
  }

  private static Outlook refused(Graph graph, SubgraphState state) {
    Optional<Outlook> rolledBack =
        Optional.ofNullable(state.revision())
            .filter(unused -> state.standing() == SubgraphState.Standing.ROLLED_BACK)
            .flatMap(revision -> StatusReport.lastOf(graph, revision))
            .map(rollout -> of(graph, rollout))
            .filter(outlook -> outlook.urgency() == Urgency.FAILED);
    String why =
        switch (state.standing()) {
          case COMPOSITION_FAILED -> "it does not compose";
          case CHECK_FAILED -> "it did not pass the checks";
          case NAME_CONFLICT -> "another subgraph has its name";
          case UNSUPPORTED -> "the router does not support it";
          default -> "it was rolled back";
        };
    return rolledBack.orElse(
        new Outlook(
            Urgency.FAILED,
            "Change held",
            "A change to %s is held back: %s".formatted(state.name(), why),
            requireNonNullElse(state.message(), ""),
            "Fix the Subgraph and apply it again. What is live keeps serving.",
            null));
  }

  private static Outlook quiet(Graph graph, Condition ready) {
    var status = graph.supergraph().getStatus();
    var freeze = status.freeze();
    if (freeze != null) {
      return new Outlook(
          Urgency.FINE,
          "Frozen",
          "Releases are frozen",
          freeze.message(),
          "`tandem unfreeze` lifts a freeze that a person set, and `tandem expedite` lets one change through.",
          null);
    }
    long waiting =
        status.subgraphs().stream()
            .filter(it -> it.standing() != SubgraphState.Standing.LIVE)
            .count();
    return waiting == 0
        ? new Outlook(
            Urgency.FINE,
            "Serving",
            "Every change is live",
            ready.getMessage(),
            "Nothing to do. A change to a Subgraph starts a rollout.",
            null)
        : new Outlook(
            Urgency.RUNNING,
            "Changes waiting",
            Terminal.count(waiting, "change") + (waiting == 1 ? " is" : " are") + " not live yet",
            ready.getMessage(),
            "The queue says what each one waits for.",
            null);
  }
}
