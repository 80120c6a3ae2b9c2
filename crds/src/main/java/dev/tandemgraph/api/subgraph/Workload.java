package dev.tandemgraph.api.subgraph;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Autoscaling;
import dev.tandemgraph.api.common.DurationText;
import dev.tandemgraph.api.common.NameRef;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@ValidationRule(
    value = "has(self.template) != has(self.workloadRef)",
    message = "set exactly one of template and workloadRef")
@ValidationRule(
    value =
        "!has(self.template) || (has(self.template.spec) && has(self.template.spec.containers) && size(self.template.spec.containers) > 0)",
    message = "template.spec.containers needs at least one container")
public record Workload(
    @JsonPropertyDescription(
            "Pods per revision. Not part of the revision; autoscaling takes its place when set.")
        @Default("2")
        @Min(1)
        int replicas,
    @JsonPropertyDescription("Scale each revision with a HorizontalPodAutoscaler.")
        @Nullable Autoscaling autoscaling,
    @JsonPropertyDescription("The container port that serves GraphQL.")
        @Default("4000")
        @Min(1)
        @Max(65535)
        int port,
    @JsonPropertyDescription("The path that serves GraphQL.")
        @Default("/graphql")
        @Pattern(Api.HTTP_PATH)
        String path,
    @JsonPropertyDescription(
            "How long a new revision's pods may take to become ready before it is reported as stalled.")
        @Default("PT10M")
        @DurationText
        Duration progressDeadline,
    @JsonPropertyDescription("An ordinary pod template.") @Nullable PodTemplateSpec template,
    @JsonPropertyDescription(
            "A Deployment whose pod template to use. Tandem only reads it; an edit to its template is a new revision.")
        @Nullable NameRef workloadRef,
    @JsonPropertyDescription(
            "A Service of a fixed name that selects the live revision, for callers other than routers.")
        @Nullable LiveService service,
    @JsonPropertyDescription(
            "Copy the ConfigMaps that the pods use into the revision, so that an edit to one is a rollout and a rollback undoes it.")
        @Nullable Boolean pinConfigMaps) {

  public Workload(
      int replicas,
      @Nullable Autoscaling autoscaling,
      int port,
      String path,
      Duration progressDeadline,
      @Nullable PodTemplateSpec template,
      @Nullable NameRef workloadRef) {
    this(replicas, autoscaling, port, path, progressDeadline, template, workloadRef, null, null);
  }

  public boolean pinsConfigMaps() {
    return Boolean.TRUE.equals(pinConfigMaps);
  }
}
