package dev.tandemgraph.api.supergraph;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

/** Another Supergraph, in this cluster or in another. */
public record SupergraphRef(
    @JsonPropertyDescription("The other Supergraph's name.") @Required @Pattern(Api.OBJECT_NAME)
        String supergraph,
    @JsonPropertyDescription("Its namespace. By default, this Supergraph's.")
        @Pattern(Api.DNS_LABEL)
        @Nullable String namespace,
    @JsonPropertyDescription(
            "A kubeconfig for its cluster, if that is another one. In this cluster, its spec.sharedWith must list this namespace.")
        @Nullable KubeconfigRef kubeconfigSecretRef) {

  /** Its namespace, for a Supergraph in the given one. */
  public String namespaceFrom(String own) {
    return requireNonNullElse(namespace, own);
  }

  /** Its name in messages, such as {@code staging/shop (via Secret eu)}. */
  public String describeFrom(String own) {
    return namespaceFrom(own)
        + "/"
        + supergraph
        + (kubeconfigSecretRef == null
            ? ""
            : " (via Secret " + kubeconfigSecretRef.describe() + ")");
  }
}
