package dev.tandemgraph.api.preview;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import dev.tandemgraph.api.rollout.RolloutTest;
import dev.tandemgraph.api.subgraph.Connectors;
import dev.tandemgraph.api.subgraph.SubgraphSpec;
import dev.tandemgraph.api.subgraph.Workload;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way in which a preview differs from the stable release. */
@ValidationRule(
    value =
        "[has(self.workload), has(self.url), has(self.connectors), has(self.remove) && self.remove].filter(x, x).size() == 1",
    message = "set exactly one of workload, url, connectors and remove")
@ValidationRule(
    value =
        "!has(self.connectors) || (has(self.schema) && (has(self.schema.sdl) || has(self.schema.configMapRef)))",
    message = "connectors need schema.sdl or schema.configMapRef")
@ValidationRule(
    value = "!has(self.remove) || !self.remove || !(has(self.schema) || has(self.tests))",
    message = "a subgraph that is removed has no schema or tests")
public record PreviewSubgraph(
    @JsonPropertyDescription(
            "The subgraph's name in the supergraph. A name that the graph lacks adds a subgraph.")
        @Required
        @Pattern("^[A-Za-z0-9][-A-Za-z0-9_.]{0,252}$")
        @Size(max = 253)
        String name,
    @JsonPropertyDescription(
            "Where the schema comes from. By default the subgraph is asked, with { _service { sdl } }.")
        SubgraphSpec.@Nullable SchemaSource schema,
    @JsonPropertyDescription(
            "What to run, as in a Subgraph. A preview runs one pod, without its labels or a service-account token.")
        @Nullable Workload workload,
    @JsonPropertyDescription("The address of a subgraph that runs elsewhere.")
        @Pattern(Api.HTTP_URL)
        @Size(max = 2048)
        @Nullable String url,
    @JsonPropertyDescription("Serve the schema's @connect directives from REST APIs, in one pod.")
        @Nullable Connectors connectors,
    @JsonPropertyDescription("Leave the subgraph out of the preview.") @Nullable Boolean remove,
    @JsonPropertyDescription(
            "Tests to run beside the Subgraph's rollout.tests. One of the same name takes its place.")
        @EmptyIfAbsent
        @Size(max = RolloutTest.MAX_PER_RESOURCE)
        @ValidationRule(value = RolloutTest.UNIQUE_NAMES, message = "two tests have the same name")
        List<RolloutTest> tests) {

  public boolean removes() {
    return Boolean.TRUE.equals(remove);
  }
}
