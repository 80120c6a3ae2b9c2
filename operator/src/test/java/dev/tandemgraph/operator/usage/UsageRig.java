package dev.tandemgraph.operator.usage;

import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.checks.record.RouterReport;
import dev.tandemgraph.federation.checks.record.RouterReport.Batch;
import dev.tandemgraph.federation.checks.record.RouterReport.Entry;
import dev.tandemgraph.federation.checks.record.RouterReport.Hits;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.checks.usage.Users;
import dev.tandemgraph.operator.Resources;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.net.ConnectException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A collector between a router and a store, each in memory and keeping to its protocol. */
final class UsageRig implements InstantSource, UsageStore, UsageEndpoint {
  private static final URI ROUTER = URI.create("http://127.0.0.1:1");

  Supergraph graph = Resources.supergraph("checks: {window: 1h}");
  Instant now = Resources.NOON;
  UsageCollector collector = new UsageCollector(this, this, this);

  Stored stored;
  int writes;
  boolean storeDown;

  /** The batches that the router has not been told are stored. */
  final List<Batch> kept = new ArrayList<>();

  boolean routerDown;
  boolean closing;
  long missed;
  private String instance = "first";
  private Instant started = now;
  private long sequence;

  void call(String client, String document) {
    var hits = new Hits(client, "1.0", "", 1, now.toEpochMilli());
    kept.add(
        new Batch(++sequence, List.of(new Entry(document, List.of(), List.of(hits))), List.of()));
  }

  void collectAfter(Duration wait) {
    now = now.plus(wait);
    collector.collect(graph, List.of(ROUTER));
  }

  void restartOperator() {
    collector = new UsageCollector(this, this, this);
  }

  void restartRouter() {
    instance += "'";
    started = now;
    sequence = 0;
    missed = 0;
    kept.clear();
  }

  Usage usage() {
    return collector.usage(graph, now);
  }

  long calls() {
    return Users.of(usage().operations()).count();
  }

  @Override
  public CompletableFuture<RouterReport> read(URI router, Progress told) {
    if (routerDown) {
      return CompletableFuture.failedFuture(new ConnectException());
    }
    var progress = told.instance().equals(instance) ? told : Progress.NONE;
    kept.removeIf(batch -> batch.sequence() <= progress.stored());
    var unread = kept.stream().filter(batch -> batch.sequence() > progress.read()).toList();
    return CompletableFuture.completedFuture(
        new RouterReport(
            1, instance, started.toEpochMilli(), now.toEpochMilli(), closing, unread, missed));
  }

  @Override
  public Optional<Stored> read(Supergraph supergraph) {
    return Optional.ofNullable(stored);
  }

  @Override
  public Optional<String> write(Supergraph supergraph, byte[] bytes, String version) {
    if (storeDown) {
      throw new KubernetesClientException("the API server is down");
    }
    if (stored != null && !stored.version().equals(version)) {
      return Optional.empty();
    }
    stored = new Stored(bytes, String.valueOf(++writes));
    return Optional.of(stored.version());
  }

  @Override
  public Instant instant() {
    return now;
  }
}
