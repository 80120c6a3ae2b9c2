package dev.tandemgraph.operator.usage;

import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.api.supergraph.Checks;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.checks.record.UsageRecord;
import dev.tandemgraph.federation.checks.usage.Coverage;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.operator.kube.Unreadable;
import io.fabric8.kubernetes.api.model.ConfigMap;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The usage of a Supergraph that another one lists in {@code checks.usageFrom}. */
public final class SourceUsage {
  /**
   * A record is written only while there are calls, so a quiet graph looks like one whose operator
   * has stopped.
   */
  private static final Duration STALE_AFTER = Duration.ofMinutes(10);

  private SourceUsage() {}

  public static Usage unread(String why) {
    return Usage.NONE.with(Coverage.unread(why));
  }

  /** The ConfigMaps that {@link #stored} reads. */
  static List<String> configMapsOf(Supergraph source) {
    return Stream.concat(
            Stream.of(ConfigMapUsageStore.name(source)),
            source.getSpec().router().persistedQueries().stream().map(NameRef::name))
        .toList();
  }

  /** From the record as its operator last stored it. */
  public static Usage stored(
      Supergraph source,
      Function<String, Optional<ConfigMap>> configMaps,
      Duration window,
      Instant now) {
    UsageRecord record;
    try {
      var stored =
          ConfigMapUsageStore.read(
              source, configMaps.apply(ConfigMapUsageStore.name(source)).orElse(null));
      record = stored.isEmpty() ? new UsageRecord() : UsageRecord.decode(stored.get().bytes());
    } catch (IOException | IllegalArgumentException e) {
      return unread("the usage record cannot be read: " + e.getMessage());
    }
    return of(
        source,
        configMaps,
        window,
        length -> ClusterUsage.explained(unlessStale(record, length, now), source));
  }

  /**
   * The history must cover the reader's window. Every call counts that the source itself would
   * count, since a staging graph's short window should not hide production's weekly job.
   */
  static Usage of(
      Supergraph source,
      Function<String, Optional<ConfigMap>> configMaps,
      Duration window,
      Function<Duration, Usage> traffic) {
    if (Unreadable.inSpec(source).isPresent()) {
      return unread("its spec has a field that cannot be read");
    }
    Checks checks = source.getSpec().checks();
    Usage usage = traffic.apply(window);
    if (checks.window().compareTo(window) > 0) {
      usage =
          new Usage(
              traffic.apply(checks.window()).operations(),
              usage.coverage(),
              usage.warnings(),
              usage.files(),
              usage.unread(),
              usage.watchedSinceAdded());
    } else if (checks.window().compareTo(window) < 0 && !usage.coverage().known()) {
      usage =
          usage.with(
              Coverage.lacking(
                  "its checks.window keeps only %s of the %s that are needed"
                      .formatted(Durations.format(checks.window()), Durations.format(window))));
    }
    return ClusterUsage.withManifests(configMaps, source, usage)
        .withoutClients(Set.copyOf(checks.ignoredClients()));
  }

  private static Usage unlessStale(UsageRecord record, Duration window, Instant now) {
    Usage usage = record.usage(window, now);
    return (usage.coverage().known() || !usage.watchedSinceAdded().isEmpty())
            && record.end().isBefore(now.minus(STALE_AFTER))
        ? usage.with(
            Coverage.lacking(
                "the usage record ends at " + record.end().truncatedTo(ChronoUnit.SECONDS)))
        : usage;
  }
}
