package dev.tandemgraph.api.subgraph;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.common.Autoscaling;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import dev.tandemgraph.api.common.KeyRef;
import io.fabric8.crd.generator.annotation.PreserveUnknownFields;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Connectors(
    @JsonPropertyDescription(
            "Pods per revision. Not part of the revision; autoscaling takes its place when set.")
        @Default("2")
        @Min(1)
        int replicas,
    @JsonPropertyDescription("Scale each revision with a HorizontalPodAutoscaler.")
        @Nullable Autoscaling autoscaling,
    @JsonPropertyDescription("The values of $config.") @PreserveUnknownFields
        @Nullable ObjectNode config,
    @JsonPropertyDescription("More values of $config, each from a Secret in this namespace.")
        @EmptyIfAbsent
        @Size(max = 100)
        List<SecretValue> secrets,
    @JsonPropertyDescription("The connector container's requests and limits.")
        @Nullable ResourceRequirements resources,
    @JsonPropertyDescription(
            "Merged over the generated pod template, as kubectl's strategic merge does. The container is named connectors.")
        @PreserveUnknownFields
        @Nullable ObjectNode podTemplate) {

  public Connectors(
      int replicas,
      @Nullable Autoscaling autoscaling,
      @Nullable ObjectNode config,
      List<SecretValue> secrets,
      @Nullable ResourceRequirements resources) {
    this(replicas, autoscaling, config, secrets, resources, null);
  }

  public record SecretValue(
      @JsonPropertyDescription("The key under $config.")
          @Required
          @Pattern("^[A-Za-z_][A-Za-z0-9_]{0,127}$")
          String name,
      @JsonPropertyDescription("The Secret entry that holds the value.") @Required
          KeyRef secretKeyRef) {}
}
