package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.common.Autoscaling;
import dev.tandemgraph.api.common.DurationText;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import dev.tandemgraph.api.common.NameRef;
import io.fabric8.crd.generator.annotation.PreserveUnknownFields;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import io.fabric8.kubernetes.api.model.Toleration;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@ValidationRule(
    value = "self.engine == 'Bundled' || has(self.image)",
    message = "this engine needs an image")
@ValidationRule(
    value = "(self.engine == 'Custom') == has(self.custom)",
    message = "set custom if, and only if, the engine is Custom")
public record Router(
    @JsonPropertyDescription("Routers per release. Autoscaling takes its place when set.")
        @Default("2")
        @Min(1)
        int replicas,
    @JsonPropertyDescription("Scale each release's routers with a HorizontalPodAutoscaler.")
        @Nullable Autoscaling autoscaling,
    @JsonPropertyDescription("Which router to run.") @Default("Bundled") Engine engine,
    @JsonPropertyDescription(
            "The router's image. The Bundled engine defaults to the one installed with the operator.")
        @Size(min = 1)
        @Nullable String image,
    @JsonPropertyDescription("How to run a Custom engine.") @Nullable CustomEngine custom,
    @JsonPropertyDescription(
            "The engine's router.yaml. The Bundled engine reads Apollo Router's format.")
        @PreserveUnknownFields
        @Nullable ObjectNode config,
    @JsonPropertyDescription("Environment variables, which the config can read as ${env.NAME}.")
        @EmptyIfAbsent
        List<EnvVar> env,
    @JsonPropertyDescription(
            "Secrets to mount, which the config can read as ${file./etc/tandem/secrets/NAME/KEY}.")
        @EmptyIfAbsent
        @Size(max = 50)
        List<NameRef> secrets,
    @JsonPropertyDescription(
            "ConfigMaps of persisted-query manifests. Edits to them reach the routers without a rollout.")
        @EmptyIfAbsent
        @Size(max = 50)
        List<NameRef> persistedQueries,
    @JsonPropertyDescription("The router container's requests and limits.")
        @Nullable ResourceRequirements resources,
    @JsonPropertyDescription("Annotations for the router pods.") @EmptyIfAbsent
        Map<String, String> podAnnotations,
    @JsonPropertyDescription("The router pods' node selector.") @EmptyIfAbsent
        Map<String, String> nodeSelector,
    @JsonPropertyDescription("The router pods' tolerations.") @EmptyIfAbsent
        List<Toleration> tolerations,
    @JsonPropertyDescription("Secrets for pulling the router's image.") @EmptyIfAbsent
        List<NameRef> imagePullSecrets,
    @JsonPropertyDescription(
            "Run the front, which records usage and evidence, beside the engine. Needed only with the providers GatewayAPI and ReplicaRatio; the Bundled engine and the provider Router always have it.")
        @Nullable Boolean front,
    @JsonPropertyDescription(
            "How long a stopping router keeps accepting connections. With a front the default is rollout.traffic.propagationDelay, within 5s to 25s; without one it is 5s.")
        @DurationText
        @Nullable Duration stopDelay,
    @JsonPropertyDescription(
            "Merged over the generated pod template, as kubectl's strategic merge does. The containers are router and, beside another engine, unpack and front.")
        @PreserveUnknownFields
        @Nullable ObjectNode podTemplate) {

  /** Leaves {@code front}, {@code stopDelay} and {@code podTemplate} unset. */
  public Router(
      int replicas,
      @Nullable Autoscaling autoscaling,
      Engine engine,
      @Nullable String image,
      @Nullable CustomEngine custom,
      @Nullable ObjectNode config,
      List<EnvVar> env,
      List<NameRef> secrets,
      List<NameRef> persistedQueries,
      @Nullable ResourceRequirements resources,
      Map<String, String> podAnnotations,
      Map<String, String> nodeSelector,
      List<Toleration> tolerations,
      List<NameRef> imagePullSecrets) {
    this(
        replicas,
        autoscaling,
        engine,
        image,
        custom,
        config,
        env,
        secrets,
        persistedQueries,
        resources,
        podAnnotations,
        nodeSelector,
        tolerations,
        imagePullSecrets,
        null,
        null,
        null);
  }

  public enum Engine {
    @JsonProperty("Bundled")
    BUNDLED,
    @JsonProperty("ApolloRouter")
    APOLLO_ROUTER,
    @JsonProperty("Custom")
    CUSTOM,
    @JsonProperty("HiveRouter")
    HIVE_ROUTER
  }

  /** What a release pins: everything but the number of routers. */
  public Router withoutScale() {
    return withoutScale(front);
  }

  /** Likewise, with {@code front} in place of this router's. */
  public Router withoutScale(@Nullable Boolean front) {
    return new Router(
        1,
        null,
        engine,
        image,
        custom,
        config,
        env,
        secrets,
        persistedQueries,
        resources,
        podAnnotations,
        nodeSelector,
        tolerations,
        imagePullSecrets,
        front,
        stopDelay,
        podTemplate == null || podTemplate.isEmpty() ? null : podTemplate);
  }

  public boolean bundled() {
    return engine == Engine.BUNDLED;
  }
}
