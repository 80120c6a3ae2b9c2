package dev.tandemgraph.operator.fleet;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.tandemgraph.api.supergraph.Router;
import io.fabric8.kubernetes.api.model.EnvVar;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a Supergraph tells its engine: the config, and the variables that the config may read. */
public record EngineConfig(JsonNode json, List<EnvVar> env) {

  public static EngineConfig of(Router router) {
    return new EngineConfig(
        requireNonNullElse(router.config(), JsonNodeFactory.instance.objectNode()), router.env());
  }

  /**
   * A variable's value, or {@code fallback} if it is not set. Empty if only the pod can know it, as
   * when it comes from a Secret.
   */
  Optional<String> variable(String name, @Nullable String fallback) {
    EnvVar set =
        env.stream().filter(each -> name.equals(each.getName())).reduce((a, b) -> b).orElse(null);
    return set == null
        ? Optional.ofNullable(fallback)
        : Optional.ofNullable(set.getValue()).filter(value -> !value.contains("$("));
  }
}
