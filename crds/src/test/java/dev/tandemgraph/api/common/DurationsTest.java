package dev.tandemgraph.api.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({"500ms, PT0.5S", "1m30s, PT90S", "7d, P7D", "0s, PT0S", "1h1ms, PT1H0.001S"})
  void readsAndWrites(String text, Duration duration) {
    assertThat(Durations.parse(text)).isEqualTo(duration);
    assertThat(Durations.format(duration)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"99999d24h", "99999d99999d"})
  void refusesASumThatItCouldNotWriteBack(String text) {
    assertThatThrownBy(() -> Durations.parse(text)).hasMessageContaining("is too long");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "5", "-1s", "1.5h", "1 m", "999999d"})
  void refusesAnythingElse(String text) {
    assertThatThrownBy(() -> Durations.parse(text)).hasMessageContaining("is not a duration");
  }
}
