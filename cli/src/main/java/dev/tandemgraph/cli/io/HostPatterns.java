package dev.tandemgraph.cli.io;

import dev.tandemgraph.federation.connectors.HostPolicy;
import java.util.List;

/** Reads the host patterns of an option. */
public final class HostPatterns {
  private HostPatterns() {}

  /** Fails the command, naming the option, if a pattern is malformed. */
  public static HostPolicy parse(String option, List<String> patterns) {
    try {
      return HostPolicy.allowing(patterns);
    } catch (IllegalArgumentException e) {
      throw new CommandException(option + ": " + e.getMessage(), e);
    }
  }
}
