package dev.tandemgraph.cli.page;

import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.CanaryRolloutStatus.StepEvidence;
import dev.tandemgraph.api.rollout.ChangeEvidence;
import dev.tandemgraph.api.rollout.ErrorCount;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.rollout.Request;
import dev.tandemgraph.api.rollout.Stage;
import dev.tandemgraph.api.rollout.Step;
import dev.tandemgraph.api.rollout.TestResult;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import dev.tandemgraph.cli.status.Outlook;
import dev.tandemgraph.cli.status.RolloutWords;
import dev.tandemgraph.cli.steering.Graph;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One rollout with its evidence.
 *
 * @param since when its step or stage began
 */
public record RolloutView(
    String name,
    Outlook outlook,
    Phase phase,
    Stage stage,
    String stable,
    String canary,
    List<ChangeView> changes,
    @Nullable String askedBy,
    @Nullable String startedAt,
    @Nullable Instant since,
    @Nullable Instant finishedAt,
    List<StepView> steps,
    int step,
    int weight,
    int mirror,
    List<StepEvidence> evidence,
    List<Coverage> coverage,
    List<Test> tests,
    List<ErrorCount> errors) {

  record StepView(
      @Nullable Integer weight,
      @Nullable Integer mirror,
      @Nullable String duration,
      long seconds,
      boolean approval) {
    static StepView of(Step step) {
      Duration duration = step.duration();
      return new StepView(
          step.weight(),
          step.mirror(),
          duration == null ? null : Durations.format(duration),
          step.leastDuration().toSeconds(),
          step.approval());
    }
  }

  record Coverage(String subject, ChangeEvidence evidence, List<String> caveats) {}

  record Test(
      String name,
      @Nullable String subgraph,
      TestResult.State state,
      @Nullable String message,
      TestResult.@Nullable Mismatch mismatch) {}

  public static RolloutView of(Graph graph, CanaryRollout rollout, KnownRevisions known) {
    var plan = rollout.getSpec().plan();
    var status = rollout.getStatus();
    return new RolloutView(
        rollout.getMetadata().getName(),
        Outlook.of(graph, rollout),
        status.phase(),
        status.stage(),
        plan.stable(),
        plan.canary(),
        plan.changes().stream().map(change -> ChangeView.of(change, known)).toList(),
        RolloutWords.askedBy(Request.toStop(rollout).orElse(plan.request())).orElse(null),
        rollout.getMetadata().getCreationTimestamp(),
        status.since(),
        status.finishedAt(),
        plan.steps().stream().map(StepView::of).toList(),
        status.step(),
        status.weight(),
        status.mirror(),
        status.evidence(),
        status.coverage().stream()
            .map(it -> new Coverage(ChangeView.subjectOf(it.change()), it, it.caveats()))
            .toList(),
        status.tests().stream()
            .map(it -> new Test(it.name(), it.subgraph(), it.state(), it.message(), it.mismatch()))
            .toList(),
        status.errors());
  }
}
