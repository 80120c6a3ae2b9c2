package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record ReleaseState(
    @JsonPropertyDescription("The release's id.") String id,
    @JsonPropertyDescription(
            "Stable, Canary, Standby (warm while its successor bakes), Draining, Stopping, or Retired (no pods; kept for a rollback).")
        Role role,
    @JsonPropertyDescription("When it took this role.") Instant since,
    @JsonPropertyDescription("The subgraph revisions that it uses.") @EmptyIfAbsent
        List<RevisionRef> revisions,
    @JsonPropertyDescription("The engine of its routers.") Router.@Nullable Engine engine,
    @JsonPropertyDescription("What its routers are judged on, unless they have a front.")
        CustomEngine.@Nullable Metrics metrics,
    @JsonPropertyDescription(
            "Those of its revisions that run elsewhere, and so have no pods to wait for.")
        @EmptyIfAbsent
        List<String> withoutPods) {

  public ReleaseState(String id, Role role, Instant since, List<RevisionRef> revisions) {
    this(id, role, since, revisions, null, null, List.of());
  }

  public enum Role {
    @JsonProperty("Stable")
    STABLE,
    @JsonProperty("Canary")
    CANARY,
    @JsonProperty("Standby")
    STANDBY,
    @JsonProperty("Draining")
    DRAINING,
    @JsonProperty("Stopping")
    STOPPING,
    @JsonProperty("Retired")
    RETIRED;

    /** Whether it has, or may at any moment get, all of the traffic. */
    public boolean mayServe() {
      return this == STABLE || this == CANARY || this == STANDBY;
    }

    public boolean runsRouters() {
      return this != STOPPING && this != RETIRED;
    }

    /** Subgraphs outlast their routers, which finish requests while they stop. */
    public boolean runsSubgraphs() {
      return this != RETIRED;
    }
  }

  public record RevisionRef(
      @JsonPropertyDescription("The Subgraph's namespace.") String namespace,
      @JsonPropertyDescription("The Subgraph's name.") String name,
      @JsonPropertyDescription("Its revision.") String revision) {}

  public ReleaseState as(Role next, Instant now) {
    return new ReleaseState(id, next, now, revisions, engine, metrics, withoutPods);
  }
}
