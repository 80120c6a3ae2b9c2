package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.analysis.Analysis;
import dev.tandemgraph.api.analysis.Notification;
import dev.tandemgraph.api.common.DurationText;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import dev.tandemgraph.api.rollout.RolloutTest;
import dev.tandemgraph.api.rollout.Step;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

@ValidationRule(
    value =
        "self.traffic.provider == 'Router' || !has(self.steps) || self.steps.all(s, !has(s.mirror))",
    message = "mirror steps need traffic.provider Router")
public record RolloutPolicy(
    @JsonPropertyDescription(
            "The steps before promotion. By default: mirror 100% for 1m (where the provider can), 10% for 2m, 50% for 2m.")
        @EmptyIfAbsent
        @Size(min = 1, max = 50)
        List<Step> steps,
    @JsonPropertyDescription("How the canary is judged.") @Default("{}") Analysis analysis,
    @JsonPropertyDescription("How traffic reaches the canary.") @Default("{}") Traffic traffic,
    @JsonPropertyDescription("How long the canary's pods may be unready before it is rolled back.")
        @Default("PT10M")
        @DurationText
        Duration progressDeadline,
    @JsonPropertyDescription(
            "After promotion, keep the previous release warm this long, and return to it on a regression.")
        @Default("PT0S")
        @DurationText
        Duration bake,
    @JsonPropertyDescription(
            "How long routers that no longer get new connections keep running, for subscriptions and open connections.")
        @Default("PT30S")
        @DurationText
        Duration drain,
    @JsonPropertyDescription(
            "How many finished CanaryRollouts, and how many past releases, to keep.")
        @Default("10")
        @Min(2)
        @Max(100)
        int historyLimit,
    @JsonPropertyDescription("Where to announce rollouts.") @EmptyIfAbsent @Size(max = 10)
        List<Notification> notifications,
    @JsonPropertyDescription(
            "Operations that every canary must answer as expected, before it gets any client's request.")
        @EmptyIfAbsent
        @Size(max = RolloutTest.MAX_PER_RESOURCE)
        @ValidationRule(value = RolloutTest.UNIQUE_NAMES, message = "two tests have the same name")
        List<RolloutTest> tests,
    @JsonPropertyDescription(
            "Keep these steps for every change, so that a Subgraph's own steps can only add caution.")
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean enforceSteps,
    @JsonPropertyDescription("Recurring times in which no rollout starts or gains traffic.")
        @EmptyIfAbsent
        @Size(max = 20)
        List<FreezeWindow> freezes,
    @JsonPropertyDescription(
            "Release a subgraph's images and schema only once another Supergraph has promoted them.")
        @Nullable After after) {

  public RolloutPolicy(
      List<Step> steps,
      Analysis analysis,
      Traffic traffic,
      Duration progressDeadline,
      Duration bake,
      Duration drain,
      int historyLimit,
      List<Notification> notifications) {
    this(
        steps,
        analysis,
        traffic,
        progressDeadline,
        bake,
        drain,
        historyLimit,
        notifications,
        List.of(),
        false,
        List.of(),
        null);
  }
}
