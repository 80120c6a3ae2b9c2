package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Request;
import org.jspecify.annotations.Nullable;

/** A change's place among those that are not live yet. */
public record QueuedChange(
    @JsonPropertyDescription("The change.") Change change,
    @JsonPropertyDescription("Whether it has lacked evidence, and let other changes pass.")
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean deferred,
    @JsonPropertyDescription(
            "Whether it had its evidence in a rollout that was split, and goes on without the rest.")
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean splitOff,
    @JsonPropertyDescription("The request that put it first, if any did.")
        @Nullable Request expedited,
    @JsonPropertyDescription(
            "What it waits for in the Supergraph of spec.rollout.after. Meanwhile, others pass it.")
        @Nullable String waitsFor) {

  public QueuedChange(
      Change change, boolean deferred, boolean splitOff, @Nullable Request expedited) {
    this(change, deferred, splitOff, expedited, null);
  }

  public QueuedChange(Change change) {
    this(change, false, false, null);
  }
}
