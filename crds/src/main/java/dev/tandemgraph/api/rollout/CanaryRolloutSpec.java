package dev.tandemgraph.api.rollout;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;

public record CanaryRolloutSpec(
    @JsonPropertyDescription("The Supergraph, in this namespace.")
        @Required
        @Size(max = 253)
        @ValidationRule(value = "self == oldSelf", message = "supergraph cannot be changed")
        String supergraph,
    @JsonPropertyDescription("What is tested, and how.")
        @Required
        @ValidationRule(
            value = "self == oldSelf",
            message = "plan cannot be changed; steer with spec.control")
        RolloutPlan plan,
    @JsonPropertyDescription("The fields that people may set.")
        @Default("{}")
        @ValidationRule(
            value = "self.abort || !oldSelf.abort",
            message = "an abort cannot be undone; set retry")
        Control control) {}
