package dev.tandemgraph.federation.checks.record;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.OptBoolean;
import java.io.IOException;
import java.util.List;

/**
 * A router's answer to {@code GET /usage}. Times are milliseconds since the epoch.
 *
 * @param instance random for each router process
 * @param from with {@code until}, the time for which the router still has all its batches
 * @param closing the router is stopping, and waits to hear that its batches are stored
 * @param missed when the engine last ran an operation that the front could not read, or 0
 */
public record RouterReport(
    int formatVersion,
    String instance,
    long from,
    long until,
    boolean closing,
    List<Batch> batches,
    @JacksonInject(value = VersionedJson.ZERO_IF_ABSENT, useInput = OptBoolean.TRUE) long missed) {
  private static final int FORMAT_VERSION = 1;

  public RouterReport(
      int formatVersion,
      String instance,
      long from,
      long until,
      boolean closing,
      List<Batch> batches) {
    this(formatVersion, instance, from, until, closing, batches, 0);
  }

  /**
   * The requests of one stretch of time. A batch never changes, so reading it again is harmless.
   */
  public record Batch(long sequence, List<Entry> operations, List<OverflowUse> folded) {}

  /** An operation without its literals, and the coordinates it uses. */
  public record Entry(String document, List<String> coordinates, List<Hits> callers) {}

  /** Uses of a coordinate by operations for which the router had no room. */
  public record OverflowUse(String coordinate, List<Hits> callers) {}

  /** The calls of one caller. */
  public record Hits(String client, String version, String page, long count, long last) {}

  public static RouterReport parse(byte[] json) throws IOException {
    return VersionedJson.read(json, FORMAT_VERSION, RouterReport.class);
  }
}
