package dev.tandemgraph.cli.live;

import static java.util.Comparator.comparing;

import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.supergraph.Checks;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.operator.usage.SourceUsage;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Further sources of usage, as a picocli mixin. */
public final class UsageOptions {
  private static final int UNREAD_SHOWN = 10;

  @Option(
      names = "--operations",
      paramLabel = "PATH",
      description =
          "Read operations from a client's folder, or from one source file, .graphql file or persisted-query manifest. Repeatable.")
  private List<Path> operations = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description =
          "Leave matching files and folders out of --operations, as in --exclude dist. Repeatable.")
  private List<String> excluded = new ArrayList<>();

  @Option(
      names = "--access-log",
      paramLabel = "FILE",
      description =
          "Read an access log, which may be gzipped, or standard input if it is -. Repeatable.")
  private List<Path> accessLogs = new ArrayList<>();

  @Option(
      names = "--usage-record",
      paramLabel = "FILE",
      description = "Read a usage.json.gz that was saved from a cluster. Repeatable.")
  private List<Path> records = new ArrayList<>();

  @Option(
      names = "--window",
      paramLabel = "DURATION",
      description = "Count usage this far back. Default: the Supergraph's, or 7d.")
  private @Nullable String window;

  /** Kept, since several graphs may need them and standard input can be read only once. */
  private @Nullable UsageFiles files;

  /** What the graph knows of its clients, with what the files add. */
  public Usage read(LiveGraph graph, Checks checks, Instant now) {
    var duration = window(checks);
    var added = files(duration).usage(duration, now);
    return withUnreadNamed(graph.usage(duration, now).plus(added));
  }

  /**
   * Likewise, and with the graphs of {@code checks.usageFrom}. A saved record can stand for each
   * that is out of reach.
   */
  public Usage read(LiveGraph graph, Checks checks, UsageFrom others, Instant now) {
    var duration = window(checks);
    var usage = read(graph, checks, now);
    var found = others.read(graph, checks.usageFrom(), duration, now);
    var sources = new LinkedHashMap<>(found.usage());
    if (found.missing().size() > files(duration).recordsThatCover(duration, now)) {
      found.missing().forEach((name, why) -> sources.put(name, SourceUsage.unread(why)));
    }
    for (var source : sources.entrySet()) {
      usage = usage.and(source.getKey(), source.getValue());
    }
    return usage;
  }

  private UsageFiles files(Duration duration) {
    if (files == null) {
      files = new UsageFiles(operations, excluded, accessLogs, records, duration);
    }
    return files;
  }

  private static Usage withUnreadNamed(Usage usage) {
    var unread = usage.unread().stream().sorted(comparing(each -> !each.mayHideUse())).toList();
    var named = usage;
    for (var each : unread.subList(0, Math.min(UNREAD_SHOWN, unread.size()))) {
      named = named.withWarning("Not read: " + each.describe());
    }
    return unread.size() > UNREAD_SHOWN
        ? named.withWarning(
            "Not read: %s more, which the JSON format lists"
                .formatted(unread.size() - UNREAD_SHOWN))
        : named;
  }

  private Duration window(Checks checks) {
    try {
      var duration = window == null ? checks.window() : Durations.parse(window);
      if (duration.isZero()) {
        throw new CommandException(
            "a window of 0 holds no usage; to pass breaking changes, use --warn-only");
      }
      return duration;
    } catch (IllegalArgumentException e) {
      throw new CommandException("--window: " + e.getMessage(), e);
    }
  }
}
