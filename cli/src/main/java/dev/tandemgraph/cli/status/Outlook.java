package dev.tandemgraph.cli.status;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.steering.Graph;
import io.fabric8.kubernetes.api.model.Condition;
import java.util.Optional;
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

  public static Outlook of(Graph graph, CanaryRollout rollout) {
    return new RolloutOutlook(graph, rollout).outlook();
  }

  /** The most pressing thing about a graph. Of two as pressing, it is the one listed first. */
  public static Outlook of(Graph graph) {
    Condition ready = StatusReport.ready(graph.supergraph());
    boolean stalled =
        !ready.equals(StatusReport.UNSEEN)
            && Conditions.isTrue(graph.supergraph().getStatus().conditions(), "Stalled");
    // The graph itself reports on a change that has no Subgraph, such as one to its router.
    boolean aboutAChange =
        Stream.of(SubgraphState.Standing.values())
            .anyMatch(it -> it.reason().equals(ready.getReason()));
    return Stream.of(
            aboutAChange ? Optional.<Outlook>empty() : unready(ready, stalled),
            graph
                .latest()
                .filter(it -> !it.getStatus().phase().finished())
                .map(it -> of(graph, it)),
            graph.supergraph().getStatus().subgraphs().stream()
                .filter(state -> state.standing().needsSomeone())
                .findFirst()
                .map(state -> refused(graph, state)),
            aboutAChange ? Optional.of(ownChange(ready, stalled)) : Optional.<Outlook>empty(),
            Optional.of(quiet(graph, ready)))
        .flatMap(Optional::stream)
        .min(comparing(Outlook::urgency))
        .orElseThrow();
  }

  private static Outlook of(
      Urgency urgency, String label, String headline, Condition ready, String next) {
    return new Outlook(urgency, label, headline, ready.getMessage(), next, null);
  }

  private static Optional<Outlook> unready(Condition ready, boolean stalled) {
    if (ready.getStatus().equals("True")) {
      return Optional.empty();
    }
    return Optional.of(
        switch (ready.getReason()) {
          case "NotObserved" ->
              of(
                  Urgency.RUNNING,
                  "Not seen yet",
                  "The graph waits for the operator",
                  ready,
                  "If this lasts, check that the operator runs and watches this namespace.");
          case "NoSubgraphs" ->
              of(
                  Urgency.WAITING,
                  "Empty",
                  "The graph has no subgraphs",
                  ready,
                  "Apply a Subgraph with the labels that `spec.subgraphs.selector` asks for.");
          case "RoutersUnavailable" ->
              of(
                  Urgency.FAILED,
                  "Down",
                  "No router of the stable release is ready",
                  ready,
                  "Read the routers' logs and events.");
          default ->
              stalled
                  ? of(
                      Urgency.FAILED,
                      "Stalled",
                      "The graph is stalled: " + ready.getReason(),
                      ready,
                      "Fix what the message names.")
                  : of(
                      Urgency.RUNNING,
                      "Not ready",
                      "The graph is not ready yet",
                      ready,
                      "If this lasts, look at the object that the message names.");
        });
  }

  private static Outlook ownChange(Condition ready, boolean stalled) {
    return stalled
        ? of(
            Urgency.FAILED,
            "Change held",
            "A change to the graph itself is held back",
            ready,
            "Fix what the message names. What is live keeps serving.")
        : of(
            Urgency.RUNNING,
            "Changes waiting",
            "A change to the graph itself is not live yet",
            ready,
            "Nothing to do. It gets its turn.");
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
        ? of(
            Urgency.FINE,
            "Serving",
            "Every change is live",
            ready,
            "Nothing to do. A change to a Subgraph starts a rollout.")
        : of(
            Urgency.RUNNING,
            "Changes waiting",
            Terminal.count(waiting, "change") + (waiting == 1 ? " is" : " are") + " not live yet",
            ready,
            "The queue says what each one waits for.");
  }
}
