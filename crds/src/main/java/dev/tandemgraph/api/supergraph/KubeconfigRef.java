package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

/** A kubeconfig in a Secret of the same namespace. */
public record KubeconfigRef(
    @JsonPropertyDescription("The Secret's name, in this namespace.")
        @Required
        @Pattern(Api.OBJECT_NAME)
        String name,
    @JsonPropertyDescription(
            "The key within it. By default its only key, or else kubeconfig or value.")
        @Pattern("^[-._a-zA-Z0-9]{1,253}$")
        @Nullable String key) {

  /** One Secret can hold the kubeconfigs of several clusters. */
  public String describe() {
    return key == null ? name : name + "/" + key;
  }
}
