package dev.tandemgraph.api.preview;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.DurationText;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record PreviewSpec(
    @JsonPropertyDescription("The graph whose stable release the preview starts from.") @Required
        GraphRef supergraph,
    @JsonPropertyDescription("How long it runs after the latest change to this spec.")
        @Default("PT72H")
        @DurationText
        Duration ttl,
    @JsonPropertyDescription("The subgraphs to replace, add or remove. All others are shared.")
        @EmptyIfAbsent
        @Size(max = 20)
        @ValidationRule(
            value = "self.all(a, self.exists_one(b, a.name == b.name))",
            message = "two subgraphs have the same name")
        List<PreviewSubgraph> subgraphs) {

  public record GraphRef(
      @JsonPropertyDescription("The Supergraph's name.") @Required @Pattern(Api.OBJECT_NAME)
          String name,
      @JsonPropertyDescription("Its namespace. Defaults to the Preview's.") @Pattern(Api.DNS_LABEL)
          @Nullable String namespace) {}
}
