package dev.tandemgraph.federation.checks.usage;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Whether the absence of a use means anything.
 *
 * @param detail what the usage rests on, or what it lacks
 */
public record Coverage(Level level, String detail) {
  public static final Coverage NONE = new Coverage(Level.NONE, "no operations are known");
  public static final Coverage DECLARED =
      new Coverage(Level.DECLARED, "operations listed in files");

  /** Of several sources the highest level counts, so files cannot make up for missing traffic. */
  public enum Level {
    NONE,
    DECLARED,
    /** Nobody has called within the window. */
    NO_TRAFFIC,
    TOO_LITTLE_TRAFFIC,
    TRAFFIC,
    /** Something was not read, and no other source can vouch for it. */
    UNREAD
  }

  public static Coverage unread(String detail) {
    return new Coverage(Level.UNREAD, detail);
  }

  public static Coverage lacking(String detail) {
    return new Coverage(Level.TOO_LITTLE_TRAFFIC, detail);
  }

  /** An operation that ran unread may have used any field. */
  public static Coverage missing(Instant operation) {
    return unread(
        "at "
            + operation.truncatedTo(ChronoUnit.SECONDS)
            + " the engine ran an operation that the front could not read. List every"
            + " persisted-query id in spec.router.persistedQueries, and keep requests within the"
            + " front's limits");
  }

  /** Judges traffic that was watched for the given time. */
  public static Coverage ofTraffic(
      Duration watched, @Nullable Instant lastRequest, Duration window, Instant now) {
    if (lastRequest == null) {
      return new Coverage(Level.NO_TRAFFIC, "no traffic has been recorded");
    }
    if (lastRequest.isBefore(now.minus(window))) {
      return new Coverage(
          Level.NO_TRAFFIC,
          "no traffic has been recorded since "
              + lastRequest.truncatedTo(ChronoUnit.SECONDS)
              + ", which is before the window of "
              + format(window));
    }
    if (watched.compareTo(window) < 0) {
      return lacking(
          "the history covers only " + format(watched) + " of the window of " + format(window));
    }
    return new Coverage(Level.TRAFFIC, format(window) + " of traffic");
  }

  public boolean known() {
    return level == Level.DECLARED || level == Level.TRAFFIC;
  }

  /** The two largest units, such as {@code 6d23h}. */
  private static String format(Duration duration) {
    long[] parts = {
      duration.toDays(), duration.toHoursPart(), duration.toMinutesPart(), duration.toSecondsPart()
    };
    int first = 0;
    while (first < 3 && parts[first] == 0) {
      first++;
    }
    var text = Long.toString(parts[first]) + "dhms".charAt(first);
    return first == 3 || parts[first + 1] == 0
        ? text
        : text + parts[first + 1] + "dhms".charAt(first + 1);
  }
}
