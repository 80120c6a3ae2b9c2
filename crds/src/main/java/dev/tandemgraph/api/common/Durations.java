package dev.tandemgraph.api.common;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.std.FromStringDeserializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializerBase;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes durations such as 500ms, 90s, 1h30m and 7d. */
public final class Durations {
  static final String PATTERN = "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$";

  /** From here on, {@link #format} would write what the pattern refuses. */
  private static final Duration LIMIT = Duration.ofDays(100_000);

  private record Unit(String suffix, long millis) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit("d", 86_400_000),
          new Unit("h", 3_600_000),
          new Unit("m", 60_000),
          new Unit("s", 1000),
          new Unit("ms", 1));
  private static final Pattern TERM = Pattern.compile("([0-9]+)([a-z]+)");

  private Durations() {}

  public static Duration parse(String text) {
    if (!text.matches(PATTERN)) {
      throw new IllegalArgumentException(
          "\"%s\" is not a duration such as 500ms, 90s, 1h30m or 7d".formatted(text));
    }
    long millis = 0;
    for (Matcher term = TERM.matcher(text); term.find(); ) {
      for (Unit unit : UNITS) {
        if (unit.suffix().equals(term.group(2))) {
          millis += Long.parseLong(term.group(1)) * unit.millis();
        }
      }
    }
    if (millis >= LIMIT.toMillis()) {
      throw new IllegalArgumentException(
          "\"%s\" is too long; a duration must be under %dd".formatted(text, LIMIT.toDays()));
    }
    return Duration.ofMillis(millis);
  }

  public static String format(Duration duration) {
    var text = new StringBuilder();
    long left = duration.toMillis();
    for (Unit unit : UNITS) {
      if (left >= unit.millis()) {
        text.append(left / unit.millis()).append(unit.suffix());
        left %= unit.millis();
      }
    }
    return text.isEmpty() ? "0s" : text.toString();
  }

  static final class Serializer extends ToStringSerializerBase {
    Serializer() {
      super(Duration.class);
    }

    @Override
    public String valueToString(Object value) {
      return format((Duration) value);
    }
  }

  static final class Deserializer extends FromStringDeserializer<Duration> {
    Deserializer() {
      super(Duration.class);
    }

    @Override
    protected Duration _deserialize(String text, DeserializationContext context) {
      return parse(text);
    }
  }
}
