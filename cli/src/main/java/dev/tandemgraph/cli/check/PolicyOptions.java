package dev.tandemgraph.cli.check;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.supergraph.Checks;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.federation.checks.verdict.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that add to a Supergraph's {@code spec.checks}, as a picocli mixin. */
final class PolicyOptions {
  @Option(
      names = "--min-count",
      paramLabel = "N",
      description =
          "Fail a change that affects at least this many calls. Default: the Supergraph's, or 1.")
  private @Nullable Long minCount;

  @Option(
      names = "--ignore-client",
      paramLabel = "NAME",
      description = "Do not count this client's calls. Repeatable.")
  private List<String> ignoredClients = new ArrayList<>();

  @Option(
      names = "--accept",
      paramLabel = "COORDINATE",
      description = "Pass this breaking change even if clients are affected. Repeatable.")
  private List<String> accepted = new ArrayList<>();

  @Option(names = "--warn-only", description = "Report breaking changes, and pass anyway.")
  private boolean warnOnly;

  @Option(
      names = "--max-cost",
      paramLabel = "N",
      description =
          "Fail if a known operation would cost more than this, as worked out from @cost and @listSize.")
  private @Nullable Long maxCost;

  Policy over(Checks checks, List<String> acceptedByAuthors) {
    return new Policy(
        requireNonNullElse(atLeast(1, minCount, "--min-count"), checks.minCount()),
        union(List.of(checks.ignoredClients(), ignoredClients)),
        warnOnly || checks.warnOnly(),
        union(List.of(checks.acceptedChanges(), acceptedByAuthors, accepted)));
  }

  @Nullable Long maxCost() {
    return atLeast(0, maxCost, "--max-cost");
  }

  private static @Nullable Long atLeast(long least, @Nullable Long value, String option) {
    if (value != null && value < least) {
      throw new CommandException(option + " must be at least " + least);
    }
    return value;
  }

  private static Set<String> union(List<List<String>> lists) {
    return lists.stream().flatMap(List::stream).collect(Collectors.toSet());
  }
}
