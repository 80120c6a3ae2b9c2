package dev.tandemgraph.api.supergraph;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.DurationText;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import java.time.Duration;
import java.util.List;

public record Checks(
    @JsonPropertyDescription(
            "How far back usage counts. A breaking change is held until usage has been recorded for this long.")
        @Default("P7D")
        @DurationText
        Duration window,
    @JsonPropertyDescription("An operation counts once it was seen this often within the window.")
        @Default("1")
        @Min(1)
        long minCount,
    @JsonPropertyDescription("Clients whose operations do not count, by name.") @EmptyIfAbsent
        List<String> ignoredClients,
    @JsonPropertyDescription("Report a failed check in a warning Event, and release anyway.")
        @Default("false")
        boolean warnOnly,
    @JsonPropertyDescription(
            "Breaking changes to release whoever makes them. This is how to accept the removal of a Subgraph, or a narrower contract.")
        @EmptyIfAbsent
        @Size(max = 1000)
        List<String> acceptedChanges,
    @JsonPropertyDescription("Other Supergraphs whose clients a change must not break either.")
        @EmptyIfAbsent
        @Size(max = 10)
        List<SupergraphRef> usageFrom) {

  public Checks {
    // An export of an earlier version has none.
    usageFrom = requireNonNullElse(usageFrom, List.of());
  }

  public Checks(
      Duration window,
      long minCount,
      List<String> ignoredClients,
      boolean warnOnly,
      List<String> acceptedChanges) {
    this(window, minCount, ignoredClients, warnOnly, acceptedChanges, List.of());
  }
}
