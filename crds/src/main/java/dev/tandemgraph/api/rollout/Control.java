package dev.tandemgraph.api.rollout;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Min;

public record Control(
    @JsonPropertyDescription(
            "Hold at the current step. The canary is still judged, and rolled back if it fails.")
        @Default("false")
        boolean paused,
    @JsonPropertyDescription("Approves the steps up to this one, counted from 1.")
        @Default("0")
        @Min(0)
        int approvedStep,
    @JsonPropertyDescription("Skip the remaining steps and promote.") @Default("false")
        boolean promote,
    @JsonPropertyDescription(
            "Roll back. After promotion, while this release still serves, return to the one before.")
        @Default("false")
        boolean abort,
    @JsonPropertyDescription("After a rollback, let the same changes have another attempt.")
        @Default("false")
        boolean retry) {

  public static final Control NONE = new Control(false, 0, false, false, false);
}
