package dev.tandemgraph.federation.checks.record;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.OptBoolean;
import dev.tandemgraph.federation.checks.usage.Coverage;
import dev.tandemgraph.federation.checks.usage.Usage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * What the routers of one graph have served. It holds the counts together with how far each router
 * has been read, so that storing it is one atomic step and no batch counts twice. Not thread-safe.
 */
public final class UsageRecord {
  private static final int FORMAT_VERSION = 1;
  private static final int MAX_OPERATIONS = 5_000;
  private static final int MAX_CHARACTERS = 4_000_000;
  private static final int MAX_ROUTERS = 1_000;
  private static final int MAX_ADDITIONS = 5_000;
  private static final int MAX_JSON_BYTES = 128 << 20;
  private static final int SLICES_PER_WINDOW = 8;
  private static final Duration STALE_AFTER = Duration.ofHours(1);

  private record Stored(
      int formatVersion,
      long since,
      long lastRequest,
      List<WatchedTime.Span> watched,
      Map<String, Long> cursors,
      List<RecordedOperations.Stored> operations,
      Map<String, List<Tally.Stored>> folded,
      @JacksonInject(value = VersionedJson.ZERO_IF_ABSENT, useInput = OptBoolean.TRUE) long missed,
      @JacksonInject(value = VersionedJson.NEVER_IF_ABSENT, useInput = OptBoolean.TRUE)
          long reported,
      @JacksonInject(value = VersionedJson.EMPTY_IF_ABSENT, useInput = OptBoolean.TRUE)
          Map<String, Long> added) {}

  private final RecordedOperations operations = new RecordedOperations();

  /** The last batch of each router, the one that was read longest ago first. */
  private final Map<String, Long> cursors = new LinkedHashMap<>();

  private WatchedTime watched = new WatchedTime(List.of());

  /** History starts with the first request: routers that nobody calls yet prove nothing. */
  private long since = Long.MAX_VALUE;

  private long lastRequest;
  private long missed;

  /** How far the routers have reported, with or without traffic. */
  private long reported;

  /** For each recent addition, a time when the live schema lacked it. The oldest comes first. */
  private final Map<String, Long> added = new LinkedHashMap<>();

  /** When an engine last ran an operation that is missing here, or 0. */
  public long missed() {
    return missed;
  }

  /** The time after which calls are missing here. */
  public Instant end() {
    return Instant.ofEpochMilli(Math.max(reported, lastRequest));
  }

  /** The last batch of a router that is counted here, or 0. */
  public long cursor(String instance) {
    return cursors.getOrDefault(instance, 0L);
  }

  /** Counts the batches that are new, and says whether there were any, or a new miss. */
  public boolean add(RouterReport report, Duration window, Instant now) {
    long latest = now.toEpochMilli();
    long cursor = cursor(report.instance());
    long before = cursor;
    for (var batch : report.batches()) {
      if (batch.sequence() > cursor) {
        add(batch, sliceMillis(window), latest);
        cursor = batch.sequence();
      }
    }
    if (cursor > 0) {
      cursors.remove(report.instance());
      cursors.put(report.instance(), cursor);
    }
    if (cursors.size() > MAX_ROUTERS) {
      cursors.remove(cursors.keySet().iterator().next());
    }
    watched.add(Math.max(report.from(), since), Math.min(report.until(), latest));
    reported = Math.max(reported, Math.min(report.until(), latest));
    long missedBefore = missed;
    missed = Math.max(missed, Math.min(report.missed(), latest));
    return cursor > before || missed > missedBefore;
  }

  /** Notes that the live schema does not have these yet, and says whether that is news. */
  public boolean noteAdditions(Set<String> coordinates, Instant now) {
    boolean news = false;
    for (var coordinate : coordinates) {
      var noted = added.get(coordinate);
      if (noted == null || hasGapSince(noted)) {
        added.remove(coordinate);
        added.put(coordinate, now.toEpochMilli());
        news = true;
      }
    }
    while (added.size() > MAX_ADDITIONS) {
      added.remove(added.keySet().iterator().next());
    }
    return news;
  }

  /** Before the first request there was nothing to miss. */
  private boolean hasGapSince(long time) {
    return missed >= time || watched.unbrokenSince() > Math.max(time, since);
  }

  public Usage usage(Duration window, Instant now) {
    var last = lastRequest == 0 ? null : Instant.ofEpochMilli(lastRequest);
    long start = watched.startOfLast(window.toMillis());
    return new Usage(
        operations.since(start),
        missed > 0 && missed >= start
            ? Coverage.missing(Instant.ofEpochMilli(missed))
            : Coverage.ofTraffic(Duration.ofMillis(watched.total()), last, window, now),
        last != null && last.isBefore(now.minus(STALE_AFTER))
            ? List.of(
                "The usage record ends at "
                    + last.truncatedTo(ChronoUnit.SECONDS)
                    + ", so calls after that time were not checked.")
            : List.of(),
        0,
        List.of(),
        added.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue() >= start
                        && entry.getValue() <= reported
                        && !hasGapSince(entry.getValue()))
            .map(Map.Entry::getKey)
            .collect(toSet()));
  }

  /** Drops what has aged out, folds operations until the rest fits, and gives gzipped JSON. */
  public byte[] encode(Duration window, int maxBytes) throws IOException {
    long start = watched.startOfLast(window.toMillis());
    if (start > 0) {
      since = Math.max(since, start);
      watched.dropBefore(start);
      operations.dropBefore(start);
      added.values().removeIf(time -> time < start);
    }
    var bytes = encode();
    while (bytes.length > maxBytes && operations.size() > 0) {
      operations.limitTo(operations.size() * 2 / 3, MAX_CHARACTERS, sliceMillis(window));
      bytes = encode();
    }
    if (bytes.length > maxBytes) {
      operations.forgetFoldedCallers();
      added.clear();
      bytes = encode();
    }
    if (bytes.length > maxBytes) {
      throw new IOException(
          "the usage record needs " + bytes.length + " bytes, more than " + maxBytes);
    }
    return bytes;
  }

  public static UsageRecord decode(byte[] bytes) throws IOException {
    Stored stored;
    try (var json = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      stored = VersionedJson.read(json.readNBytes(MAX_JSON_BYTES), FORMAT_VERSION, Stored.class);
    }
    var record = new UsageRecord();
    record.since = stored.since;
    record.lastRequest = stored.lastRequest;
    record.missed = stored.missed;
    record.reported = stored.reported;
    record.added.putAll(stored.added);
    record.watched = new WatchedTime(stored.watched);
    record.cursors.putAll(stored.cursors);
    stored.operations.forEach(operation -> record.operations.add(operation, 1));
    stored.folded.forEach((coordinate, callers) -> record.operations.fold(coordinate, callers, 1));
    return record;
  }

  private void add(RouterReport.Batch batch, long sliceMillis, long latest) {
    for (var entry : batch.operations()) {
      var callers = note(entry.callers(), latest);
      operations.add(
          new RecordedOperations.Stored(entry.document(), entry.coordinates(), callers),
          sliceMillis);
    }
    for (var use : batch.folded()) {
      operations.fold(use.coordinate(), note(use.callers(), latest), sliceMillis);
    }
    operations.limitTo(MAX_OPERATIONS, MAX_CHARACTERS, sliceMillis);
  }

  /** Notes when the calls were made. A router's clock may run ahead of this one. */
  private List<Tally.Stored> note(List<RouterReport.Hits> callers, long latest) {
    var noted = new ArrayList<Tally.Stored>();
    for (var hits : callers) {
      long last = Math.min(hits.last(), latest);
      if (lastRequest == 0) {
        since = last;
      }
      lastRequest = Math.max(lastRequest, last);
      var slices = List.of(new Tally.Slice(hits.count(), last));
      noted.add(new Tally.Stored(hits.client(), hits.version(), hits.page(), slices));
    }
    return noted;
  }

  private byte[] encode() throws IOException {
    var stored =
        new Stored(
            FORMAT_VERSION,
            since,
            lastRequest,
            watched.spans(),
            cursors,
            operations.storedOperations(),
            operations.storedFolded(),
            missed,
            reported,
            added);
    var bytes = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(bytes)) {
      VersionedJson.MAPPER.writeValue(gzip, stored);
    }
    return bytes.toByteArray();
  }

  private static long sliceMillis(Duration window) {
    return Math.max(1, window.toMillis() / SLICES_PER_WINDOW);
  }
}
