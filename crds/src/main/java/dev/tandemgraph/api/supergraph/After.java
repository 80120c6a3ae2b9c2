package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.DurationText;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The Supergraph that has to promote a build first. */
public record After(
    @JsonPropertyDescription("The other Supergraph's name.") @Required @Pattern(Api.OBJECT_NAME)
        String supergraph,
    @JsonPropertyDescription("Its namespace. By default, this Supergraph's.")
        @Pattern(Api.DNS_LABEL)
        @Nullable String namespace,
    @JsonPropertyDescription(
            "A kubeconfig for its cluster, if that is another one. In this cluster, its spec.sharedWith must list this namespace.")
        @Nullable KubeconfigRef kubeconfigSecretRef,
    @JsonPropertyDescription("How long the build must also have served there.") @DurationText
        @Nullable Duration servedFor) {

  public SupergraphRef ref() {
    return new SupergraphRef(supergraph, namespace, kubeconfigSecretRef);
  }
}
