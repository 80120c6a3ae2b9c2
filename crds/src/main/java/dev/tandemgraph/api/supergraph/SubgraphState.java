package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Json;
import org.jspecify.annotations.Nullable;

public record SubgraphState(
    @JsonPropertyDescription("The Subgraph's namespace.") String namespace,
    @JsonPropertyDescription("The Subgraph's name.") String name,
    @JsonPropertyDescription("The revision that this entry describes.") @Nullable String revision,
    @JsonPropertyDescription("The revision in the stable release.") @Nullable String liveRevision,
    @JsonPropertyDescription("Whether the revision is live, waiting or rejected.")
        Standing standing,
    @JsonPropertyDescription("Why, and what to do about it.") @Nullable String message) {

  public enum Standing {
    @JsonProperty("Live")
    LIVE,
    @JsonProperty("Waiting")
    WAITING,
    @JsonProperty("Queued")
    QUEUED,
    @JsonProperty("RollingOut")
    ROLLING_OUT,
    @JsonProperty("CompositionFailed")
    COMPOSITION_FAILED,
    @JsonProperty("CheckFailed")
    CHECK_FAILED,
    @JsonProperty("Unsupported")
    UNSUPPORTED,
    @JsonProperty("NameConflict")
    NAME_CONFLICT,
    @JsonProperty("RolledBack")
    ROLLED_BACK;

    /** Whether the revision was refused, rather than live or on its way. */
    public boolean needsSomeone() {
      return this != LIVE && this != WAITING && this != QUEUED && this != ROLLING_OUT;
    }

    /** The name as it is stored, which is also the reason in conditions. */
    public String reason() {
      return Json.nameOf(this);
    }
  }
}
