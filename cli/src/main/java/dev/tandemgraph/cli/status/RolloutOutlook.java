package dev.tandemgraph.cli.status;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.cli.status.Outlook.Urgency;
import dev.tandemgraph.cli.steering.Button;
import dev.tandemgraph.cli.steering.Graph;
import io.fabric8.kubernetes.api.model.Condition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a rollout's reason into a headline, and into what to do next. */
record RolloutOutlook(Graph graph, CanaryRollout rollout) {
  private static final int NAMES_SHOWN = 2;

  Outlook outlook() {
    var status = rollout.getStatus();
    Phase end = status.phase().finished() ? status.phase() : status.outcome();
    if (end == Phase.SUPERSEDED) {
      return of(
          Urgency.IDLE,
          "Superseded",
          "Another rollout took the place of this one",
          "Nothing to do. Changes that are still wanted go out with a later rollout.");
    }
    if (rollout.getSpec().plan().isReturn()) {
      return rollback(end);
    }
    if (end == Phase.PROMOTED) {
      return of(
          Urgency.FINE,
          "Promoted",
          "The change to %s was promoted",
          rollout.getSpec().plan().canary().equals(graph.supergraph().getStatus().stableRelease())
              ? "Nothing to do. `tandem rollback` returns to the release before."
              : "Nothing to do. Another release serves now.");
    }
    return end == Phase.ROLLED_BACK ? rolledBack() : inProgress();
  }

  private Outlook rollback(@Nullable Phase end) {
    if (end == Phase.PROMOTED) {
      return of(
          Urgency.FINE,
          "Rollback done",
          "The rollback of %s is done",
          "Fix the change, or revert it in Git.");
    }
    return end == null
        ? of(
            Urgency.RUNNING,
            "Rolling back",
            "Rolling %s back to what served before",
            "Nothing to do. Traffic moves once the earlier release is ready.")
        : of(
            Urgency.FAILED,
            "Rollback abandoned",
            "The rollback of %s was abandoned",
            "Fix what the message names, and run `tandem rollback` again.");
  }

  private Outlook rolledBack() {
    String why =
        switch (ready().getReason()) {
          case "ErrorRateExceeded" -> ": too many requests failed";
          case "LatencyExceeded" -> ": it answered too slowly";
          case "AnswersDiffer" -> ": its answers differed from stable's";
          case "QueryOutOfRange" -> ": a PromQL query was out of range";
          case "GateFailed" -> ": a gate failed it";
          case "TestFailed" -> ": a test failed";
          case "BeforeFailed" -> ": its Job failed";
          case "ProgressDeadlineExceeded" -> ": it was not ready in time";
          case "PodsUnavailable" -> ": it lost its pods";
          case "CanaryUnreachable" -> ": the canary could not be reached";
          case "TooLittleTraffic", "NoEvidence", "NoMetrics" -> ": there was too little evidence";
          case "Aborted" -> ": a person aborted it";
          default -> "";
        };
    if (!rollout.getStatus().phase().finished()) {
      return of(
          Urgency.FAILED,
          "Rolling back",
          "The change to %s is being rolled back" + why,
          "Nothing to do yet. Traffic is returning to stable.");
    }
    String next =
        Button.offered(graph, rollout).contains(Button.RETRY)
            ? "Apply a fixed version, or retry if the cause lay elsewhere."
                + (ready().getReason().equals("Aborted")
                    ? ""
                    : " `tandem status` shows any logs that were kept.")
            : "Nothing to do. The change has since been retried or replaced.";
    return of(Urgency.FAILED, "Rolled back", "The change to %s was rolled back" + why, next);
  }

  private Outlook inProgress() {
    var status = rollout.getStatus();
    return switch (ready().getReason()) {
      case "AwaitingApproval" ->
          of(
              Urgency.WAITING,
              "Needs approval",
              "The change to %s waits for approval",
              "Look at the evidence, and then approve the step or abort.");
      case "Paused" ->
          of(
              Urgency.WAITING,
              "Paused",
              "The change to %s is paused",
              "Resume or abort it. The canary is still judged meanwhile.");
      case "Frozen" ->
          of(
              Urgency.WAITING,
              "Frozen",
              "The change to %s waits for a freeze to end",
              "Wait, or let it through with `tandem expedite`.");
      case "TooLittleTraffic" ->
          of(
              status.waitingSince() == null ? Urgency.RUNNING : Urgency.WAITING,
              "Gathering evidence",
              "The change to %s waits for more requests",
              "If none will come, give it a test, lower `minRequests`, or run `tandem promote --full`.");
      case "NoMetrics" ->
          of(
              Urgency.WAITING,
              "No metrics",
              "The change to %s waits for the routers' measurements",
              "Check that NetworkPolicies let the operator reach the routers' port `admin`.");
      case "LooksWorse" ->
          of(
              Urgency.WAITING,
              "Looks worse",
              "The change to %s looks worse than stable",
              "Wait for more requests to settle it, or abort now.");
      case "BothArmsUnhealthy" ->
          of(
              Urgency.WAITING,
              "Both unhealthy",
              "The change to %s waits, because stable is unhealthy too",
              "Find what fails in both releases. The rollout goes on once stable recovers.");
      case "WaitingForQuery", "WaitingForGate" ->
          of(
              Urgency.RUNNING,
              "Waiting for a gate",
              "The change to %s waits for an outside verdict",
              "If this lasts, look at the query or gate that the message names.");
      case "WaitingForPods" ->
          of(
              Urgency.RUNNING,
              "Starting",
              "The change to %s waits for its pods",
              "If this lasts, look at the pod that the message names.");
      case "WaitingForNetwork" ->
          of(
              Urgency.RUNNING,
              "Starting",
              "The change to %s waits for the network to reach its canary",
              "If this lasts, check the NetworkPolicies, and the node that the message names.");
      case "RunningTests" -> running("Testing", "The change to %s is running its tests");
      default ->
          switch (status.stage()) {
            case STARTING -> running("Starting", "The canary of %s is starting");
            case TESTING ->
                running(
                    "Rolling out",
                    status.weight() == 0
                        ? "The change to %s is being tried on copies of queries"
                        : "The change to %s answers " + status.weight() + "% of requests");
            case HANDING_OVER, SWITCHING ->
                running("Promoting", "All traffic is moving to the change to %s");
            case BAKING ->
                running("Baking", "The change to %s serves all traffic, and is still judged");
          };
    };
  }

  private Outlook running(String label, String headline) {
    return of(
        Urgency.RUNNING,
        label,
        headline,
        "Nothing to do. Tandem goes on by itself, and rolls back if the canary fails.");
  }

  private Outlook of(Urgency urgency, String label, String headline, String next) {
    List<String> names =
        rollout.getSpec().plan().changes().stream()
            .map(change -> requireNonNullElse(change.subgraph(), "the router"))
            .distinct()
            .toList();
    String subject =
        names.isEmpty()
            ? "the graph"
            : names.size() == 2
                ? String.join(" and ", names)
                : Terminal.firstOf(names, NAMES_SHOWN);
    return new Outlook(
        urgency,
        label,
        headline.replace("%s", subject),
        ready().getMessage(),
        next,
        rollout.getMetadata().getName());
  }

  private Condition ready() {
    return StatusReport.ready(rollout.getStatus().conditions());
  }
}
