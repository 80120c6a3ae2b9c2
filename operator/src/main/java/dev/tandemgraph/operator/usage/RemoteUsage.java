package dev.tandemgraph.operator.usage;

import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphRef;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.operator.kube.Unreadable;
import dev.tandemgraph.operator.othergraph.RemoteGraphs;
import dev.tandemgraph.operator.outbound.RemoteCluster;
import io.fabric8.kubernetes.api.model.ConfigMap;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads usage from other clusters for the checks. A check holds up its graph's next plan, so it
 * waits only briefly for a cluster, and not at all for one that was slow the last time.
 */
final class RemoteUsage {
  /** Planning checks many sets of changes in a row. */
  private static final Duration FRESH = Duration.ofSeconds(5);

  /**
   * Longer than the time between two checks of a refused change, so that a slow answer is used by
   * the next.
   */
  private static final Duration FRESH_IF_SLOW = Duration.ofMinutes(2);

  /** Beyond the limits of a router's mounts. */
  private static final int MAX_CONFIG_MAPS = 100;

  private record Source(SupergraphRef ref, String readerNamespace, Duration window) {}

  private record Done(Usage usage, Instant at, boolean slow) {}

  /** One read, and the one before it if that was slow. */
  private record Read(
      CompletableFuture<Done> done, long deadlineNanos, @Nullable Done slowBefore) {}

  private final RemoteGraphs remotes;
  private final Executor background;
  private final InstantSource clock;
  private final Duration patience;
  private final Map<Source, Read> reads = new HashMap<>();

  RemoteUsage(RemoteGraphs remotes, Executor background, InstantSource clock, Duration patience) {
    this.remotes = remotes;
    this.background = background;
    this.clock = clock;
    this.patience = patience;
  }

  /** Starts reading, so that several clusters are read side by side. The supplier waits. */
  synchronized Supplier<Usage> start(SupergraphRef ref, Supergraph reader) {
    Instant now = clock.instant();
    reads.values().removeIf(read -> isOlder(read.done().getNow(null), FRESH_IF_SLOW, now));
    var source =
        new Source(ref, reader.getMetadata().getNamespace(), reader.getSpec().checks().window());
    Read last = reads.get(source);
    Done before = last == null ? null : last.done().getNow(null);
    if (last == null || isOlder(before, FRESH, now)) {
      long deadline = System.nanoTime() + patience.toNanos();
      last =
          new Read(
              CompletableFuture.supplyAsync(
                  () -> new Done(read(source), clock.instant(), System.nanoTime() - deadline > 0),
                  background),
              deadline,
              before != null && before.slow() ? before : null);
      reads.put(source, last);
    }
    Read read = last;
    return () -> await(read);
  }

  private static boolean isOlder(@Nullable Done done, Duration age, Instant now) {
    return done != null && done.at().plus(age).isBefore(now);
  }

  private Usage await(Read read) {
    Done slowBefore = read.slowBefore();
    if (slowBefore != null && !isOlder(slowBefore, FRESH_IF_SLOW, clock.instant())) {
      return read.done().getNow(slowBefore).usage();
    }
    try {
      return read.done()
          .get(Math.max(0, read.deadlineNanos() - System.nanoTime()), TimeUnit.NANOSECONDS)
          .usage();
    } catch (TimeoutException | ExecutionException e) {
      return SourceUsage.unread("its cluster did not answer within " + Durations.format(patience));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private Usage read(Source source) {
    try {
      return remotes.read(
          source.ref(),
          source.readerNamespace(),
          (graph, cluster) -> read(graph, cluster, source.window()));
    } catch (IOException e) {
      return SourceUsage.unread(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return SourceUsage.unread("its cluster's answer cannot be read");
    }
  }

  private Usage read(Supergraph graph, RemoteCluster cluster, Duration window) throws IOException {
    if (Unreadable.inSpec(graph).isPresent()) {
      return SourceUsage.unread("its spec has a field that cannot be read");
    }
    List<String> names = SourceUsage.configMapsOf(graph);
    if (names.size() > MAX_CONFIG_MAPS) {
      return SourceUsage.unread(
          "it has more than %d ConfigMaps to read".formatted(MAX_CONFIG_MAPS));
    }
    var found = new HashMap<String, ConfigMap>();
    for (String name : names) {
      cluster
          .get(ConfigMap.class, graph.getMetadata().getNamespace(), name)
          .ifPresent(configMap -> found.put(name, configMap));
    }
    return SourceUsage.stored(
        graph, name -> Optional.ofNullable(found.get(name)), window, clock.instant());
  }
}
