package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A build of one subgraph that serves in a Supergraph, or has served there. */
public record ServedBuild(
    @JsonPropertyDescription("The subgraph's name in the supergraph.") String subgraph,
    @JsonPropertyDescription("The last revision that had this build.") String revision,
    @JsonPropertyDescription("Its images and schema.") Build build,
    @JsonPropertyDescription("Baking until its rollout has ended, then Promoted, or TakenBack.")
        State state,
    @JsonPropertyDescription("Whether the stable release has it.")
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean live,
    @JsonPropertyDescription("Since when it serves. Absent while it does not.")
        @Nullable Instant servingSince,
    @JsonPropertyDescription("How long it had served before that.")
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        long earlierSeconds) {

  public enum State {
    @JsonProperty("Baking")
    BAKING,
    @JsonProperty("Promoted")
    PROMOTED,
    @JsonProperty("TakenBack")
    TAKEN_BACK
  }

  /** How long it has served in all. */
  public Duration servedAt(Instant now) {
    return Duration.ofSeconds(earlierSeconds)
        .plus(
            servingSince == null || now.isBefore(servingSince)
                ? Duration.ZERO
                : Duration.between(servingSince, now));
  }
}
