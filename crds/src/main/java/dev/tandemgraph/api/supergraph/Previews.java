package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;
import java.util.List;

/** What a graph allows its Previews, whose code it does not trust. */
public record Previews(
    @JsonPropertyDescription("How many may run at once. Further ones wait.")
        @Default("5")
        @Min(0)
        @Max(1000)
        int max,
    @JsonPropertyDescription(
            "The namespaces where they may live; by default the Supergraph's own. Their pods can read every Secret there.")
        @EmptyIfAbsent
        @Size(max = 1000)
        List<@Pattern(Api.DNS_LABEL) String> namespaces,
    @JsonPropertyDescription(
            "Give their routers the graph's variables and Secrets, and run tests that send Secrets. A pull request's code may then receive these.")
        @Default("false")
        boolean shareSecrets) {}
