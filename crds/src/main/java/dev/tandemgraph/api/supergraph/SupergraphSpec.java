package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.LabelSelector;
import java.util.List;
import org.jspecify.annotations.Nullable;

@ValidationRule(
    value = "!has(self.router.front) || self.router.front || !(" + SupergraphSpec.FRONT + ")",
    message = "the Bundled engine and the provider Router always have a front; remove router.front")
@ValidationRule(
    value = SupergraphSpec.FRONT + " || self.router.engine != 'HiveRouter'",
    message = "HiveRouter needs a front; set router.front to true")
@ValidationRule(
    value =
        SupergraphSpec.FRONT + " || !has(self.router.custom) || has(self.router.custom.metrics)",
    message = "a canary needs to be measured; set router.front to true, or router.custom.metrics")
@ValidationRule(
    value = SupergraphSpec.FRONT + " || !has(self.router.persistedQueries)",
    message = "persistedQueries need a front; set router.front to true")
public record SupergraphSpec(
    @JsonPropertyDescription("Which Subgraphs to join.") @Required SubgraphSelection subgraphs,
    @JsonPropertyDescription("Serve only the part of the graph that these @tag names select.")
        @Nullable TagFilter contract,
    @JsonPropertyDescription("The routers. Any change but to their number is a release.")
        @Default("{}")
        Router router,
    @JsonPropertyDescription(
            "The Service that clients use, named after the Supergraph, on port 80.")
        @Default("{}")
        ClientService service,
    @JsonPropertyDescription("How a release reaches clients.") @Default("{}") RolloutPolicy rollout,
    @JsonPropertyDescription(
            "How schema changes are checked against the operations that clients use.")
        @Default("{}")
        Checks checks,
    @JsonPropertyDescription("Allows Previews of this graph. Without it there are none.")
        @Nullable Previews previews,
    @JsonPropertyDescription(
            "Namespaces whose Supergraphs may read this graph's usage and promotions, besides its own.")
        @EmptyIfAbsent
        @Size(max = 1000)
        List<@Pattern(Api.DNS_LABEL) String> sharedWith) {

  public SupergraphSpec(
      SubgraphSelection subgraphs,
      @Nullable TagFilter contract,
      Router router,
      ClientService service,
      RolloutPolicy rollout,
      Checks checks) {
    this(subgraphs, contract, router, service, rollout, checks, null, List.of());
  }

  static final String FRONT =
      "self.router.engine == 'Bundled' || self.rollout.traffic.provider == 'Router'"
          + " || (has(self.router.front) && self.router.front)";

  public record SubgraphSelection(
      @JsonPropertyDescription("Selects Subgraphs by their labels.") @Required
          LabelSelector selector,
      @JsonPropertyDescription("Namespaces whose Subgraphs may join, besides the Supergraph's own.")
          @EmptyIfAbsent
          @Size(max = 1000)
          List<@Pattern(Api.DNS_LABEL) String> namespaces) {}

  public record TagFilter(
      @JsonPropertyDescription(
              "If any are listed, clients see only what carries one of these tags.")
          @EmptyIfAbsent
          List<String> includeTags,
      @JsonPropertyDescription("Clients see nothing that carries one of these tags.") @EmptyIfAbsent
          List<String> excludeTags) {}
}
