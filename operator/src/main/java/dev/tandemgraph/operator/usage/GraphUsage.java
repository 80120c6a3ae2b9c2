package dev.tandemgraph.operator.usage;

import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.checks.record.NewerFormatException;
import dev.tandemgraph.federation.checks.record.RouterReport;
import dev.tandemgraph.federation.checks.record.UsageRecord;
import dev.tandemgraph.federation.checks.usage.Coverage;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.operator.usage.UsageEndpoint.Progress;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One graph's record, and how much of it is stored. A router keeps each batch until it hears that
 * the batch is stored, so whatever is only in memory here can be read again.
 */
final class GraphUsage {
  private static final Logger LOG = LoggerFactory.getLogger(GraphUsage.class);
  private static final Duration WRITE_INTERVAL = Duration.ofSeconds(30);
  private static final Duration STALE_AFTER = Duration.ofMinutes(2);

  /** Leaves room in a ConfigMap's 1 MiB. */
  private static final int MAX_BYTES = 950_000;

  private final UsageRecord record;
  private final Map<URI, Progress> routers = new HashMap<>();
  private @Nullable String version;
  private Instant written = Instant.MIN;
  private Instant heard = Instant.MIN;

  /** Some batch is counted and not stored. */
  private boolean unsaved;

  /** The router that holds such a batch is going, or gone. */
  private boolean urgent;

  private boolean additionsUnsaved;

  private GraphUsage(UsageRecord record, @Nullable String version) {
    this.record = record;
    this.version = version;
  }

  static GraphUsage load(UsageStore store, Supergraph supergraph) throws IOException {
    var stored = store.read(supergraph).orElse(null);
    if (stored == null) {
      return new GraphUsage(new UsageRecord(), null);
    }
    try {
      return new GraphUsage(UsageRecord.decode(stored.bytes()), stored.version());
    } catch (NewerFormatException e) {
      throw e;
    } catch (IOException e) {
      var name = supergraph.getMetadata().getName();
      LOG.warn("The usage record of {} is damaged, so its history starts afresh", name, e);
      return new GraphUsage(new UsageRecord(), stored.version());
    }
  }

  synchronized Progress progress(URI router) {
    return routers.getOrDefault(router, Progress.NONE);
  }

  /** Takes one round's answers; {@code listed} includes the routers that gave none. */
  synchronized void add(
      Map<URI, RouterReport> reports, List<URI> listed, Duration window, Instant now) {
    routers.forEach(
        (router, before) -> {
          var report = reports.get(router);
          boolean gone = report == null || !report.instance().equals(before.instance());
          urgent |= gone && before.read() > before.stored();
        });
    routers.keySet().retainAll(listed);
    reports.forEach(
        (router, report) -> {
          var instance = report.instance();
          var before = progress(router);
          long known = unsaved ? 0 : record.cursor(instance);
          long stored = before.instance().equals(instance) ? before.stored() : known;
          long missed = record.missed();
          unsaved |= record.add(report, window, now);
          // A miss that is lost with its router would let a breaking change pass.
          urgent |= record.missed() - missed > (report.closing() ? 0 : WRITE_INTERVAL.toMillis());
          urgent |= report.closing() && record.cursor(instance) > stored;
          routers.put(router, new Progress(instance, record.cursor(instance), stored));
          var until = Instant.ofEpochMilli(report.until());
          heard = until.isAfter(heard) ? until : heard;
        });
    if (!unsaved) {
      allStored();
    }
  }

  /** Stored with the next round, so that `tandem check` and a later operator know of them too. */
  synchronized void noteAdditions(Set<String> coordinates, Instant now) {
    if (record.noteAdditions(coordinates, now)) {
      additionsUnsaved = true;
    }
  }

  /** Writes if that is due. False means that someone else has written, and this copy is void. */
  synchronized boolean save(UsageStore store, Supergraph supergraph, Instant now)
      throws IOException {
    var window = supergraph.getSpec().checks().window();
    // `tandem check` reads what is stored, which must not lag by much of a short window.
    var interval = Collections.min(List.of(WRITE_INTERVAL, window.dividedBy(8)));
    if (!additionsUnsaved && (!unsaved || (!urgent && now.minus(interval).isBefore(written)))) {
      return true;
    }
    var bytes = record.encode(window, MAX_BYTES);
    var newVersion = store.write(supergraph, bytes, version);
    if (newVersion.isEmpty()) {
      return false;
    }
    version = newVersion.get();
    written = now;
    additionsUnsaved = false;
    allStored();
    return true;
  }

  synchronized Usage usage(Duration window, Instant now) {
    var usage = record.usage(window, now);
    if (!heard.isBefore(now.minus(STALE_AFTER))) {
      return usage;
    }
    Coverage coverage = usage.coverage();
    if (coverage.known() || !usage.watchedSinceAdded().isEmpty()) {
      return usage.with(Coverage.lacking("no router has reported its latest traffic"));
    }
    // Nor do silent routers show that nobody calls.
    return coverage.level() == Coverage.Level.NO_TRAFFIC
        ? usage.with(Coverage.lacking(coverage.detail()))
        : usage;
  }

  private void allStored() {
    unsaved = false;
    urgent = false;
    routers.replaceAll((router, at) -> new Progress(at.instance(), at.read(), at.read()));
  }
}
