package dev.tandemgraph.api.preview;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import io.fabric8.generator.annotation.Default;
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record PreviewStatus(
    @JsonPropertyDescription("The generation that this status describes.") @Default("-1")
        long observedGeneration,
    @JsonPropertyDescription("Ready, Reconciling and Stalled.") @EmptyIfAbsent
        List<Condition> conditions,
    @JsonPropertyDescription("The preview's address in the cluster, while it has a router.")
        @Nullable String url,
    @JsonPropertyDescription("When it stops, unless its spec changes before then.")
        @Nullable Instant expiresAt,
    @JsonPropertyDescription("Present while it counts towards a Supergraph's previews.max.")
        @Nullable Admission admission,
    @JsonPropertyDescription(
            "What its router runs. That is an earlier spec's while the latest cannot be served.")
        @Nullable Served release,
    @JsonPropertyDescription("Whether the spec composes with the stable release.")
        @Nullable Result composition,
    @JsonPropertyDescription(
            "Whether the schema spares the live graph's clients. A failure does not stop the preview.")
        @Nullable Check check,
    @JsonPropertyDescription(
            "The tests of the changed subgraphs and of the Supergraph. A failure does not stop the preview.")
        @EmptyIfAbsent
        List<Test> tests,
    @JsonPropertyDescription("What in the spec, or in the router's config, has no effect here.")
        @EmptyIfAbsent
        List<String> notes) {

  static final PreviewStatus UNSEEN =
      new PreviewStatus(-1, List.of(), null, null, null, null, null, null, List.of(), List.of());

  public record Admission(
      @JsonPropertyDescription("The Supergraph, as namespace/name.") String supergraph,
      @JsonPropertyDescription("Since when. If the limit is lowered, the latest stop.")
          Instant since) {}

  public record Served(
      @JsonPropertyDescription("The id of the preview's own release.") String id,
      @JsonPropertyDescription("The stable release whose other subgraphs it shares.") String stable,
      @JsonPropertyDescription("Whether its router has the graph's variables and Secrets.")
          boolean sharesSecrets,
      @JsonPropertyDescription("The revisions of the subgraphs that it replaces or adds.")
          @EmptyIfAbsent
          List<String> revisions) {}

  public record Result(
      @JsonPropertyDescription("Whether it passed.") boolean passed,
      @JsonPropertyDescription("What was found.") String message) {}

  public record Check(
      @JsonPropertyDescription("Whether no client's operation would break.") boolean passed,
      @JsonPropertyDescription("What was found, with the counts of when that last changed.")
          String message,
      @JsonPropertyDescription("A hash of what was found, apart from counts and times.")
          String digest) {}

  public record Test(
      @JsonPropertyDescription("The test's name.") String name,
      @JsonPropertyDescription("The subgraph that declares it. Absent for the Supergraph's own.")
          @Nullable String subgraph,
      @JsonPropertyDescription("Pending, Passed, Failed or Skipped.") State state,
      @JsonPropertyDescription("Why it waits, failed or was skipped.") @Nullable String message,
      @JsonPropertyDescription("A hash of the test, by which an edited one runs again.")
          String digest) {

    public enum State {
      @JsonProperty("Pending")
      PENDING,
      @JsonProperty("Passed")
      PASSED,
      @JsonProperty("Failed")
      FAILED,
      @JsonProperty("Skipped")
      SKIPPED
    }
  }
}
