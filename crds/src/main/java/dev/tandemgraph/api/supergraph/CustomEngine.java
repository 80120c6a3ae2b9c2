package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record CustomEngine(
    @JsonPropertyDescription(
            "The container's arguments. The release is in /etc/tandem/release, as supergraph.graphql and router.json.")
        @EmptyIfAbsent
        List<String> args,
    @JsonPropertyDescription("The port that serves /graphql.") @Default("4000") @Min(1) @Max(65535)
        int port,
    @JsonPropertyDescription("Answers 200 when the router is ready.") @Required Endpoint health,
    @JsonPropertyDescription("The Prometheus metrics that a canary without a front is judged on.")
        @Nullable Metrics metrics) {

  public record Endpoint(
      @JsonPropertyDescription("The container port.") @Required @Min(1) @Max(65535) int port,
      @JsonPropertyDescription("The path, with any query.") @Required @Pattern("^/\\S*$")
          String path) {}

  public record Metrics(
      @JsonPropertyDescription("The container port.") @Required @Min(1) @Max(65535) int port,
      @JsonPropertyDescription("The path.") @Default("/metrics") @Pattern(Api.HTTP_PATH)
          String path,
      @JsonPropertyDescription("A histogram of request durations, in seconds.")
          @Default("http_server_request_duration_seconds")
          String requestDuration,
      @JsonPropertyDescription("That histogram's label for the HTTP status.")
          @Default("http_response_status_code")
          String statusLabel,
      @JsonPropertyDescription("A counter of GraphQL errors. It may be absent until the first one.")
          @Required
          String graphqlErrors) {}
}
