package dev.tandemgraph.cli.live;

import dev.tandemgraph.cli.io.Terminal;
import dev.tandemgraph.federation.checks.usage.Usage;

/**
 * Where the usage figures come from. Its JSON form is a public format.
 *
 * @param known whether the absence of a use means anything
 */
public record UsageCoverage(boolean known, String detail, int operations) {

  public static UsageCoverage of(Usage usage) {
    int operations =
        (int) usage.operations().stream().filter(used -> used.operation() != null).count();
    return new UsageCoverage(usage.coverage().known(), usage.coverage().detail(), operations);
  }

  public String sentence() {
    return known
        ? "Usage is based on %s: %s.".formatted(detail, Terminal.count(operations, "operation"))
        : "Usage is unknown because %s.".formatted(detail);
  }
}
