package dev.tandemgraph.cli.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tandemgraph.cli.live.ShopClusterTest;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryCommandTest extends ShopClusterTest {

  @Test
  void listsReleasesWithTheirChangesAndThenRollouts() {
    assertThat(cluster.run("history").out())
        .contains(
            """
            Release %s, live from 2026-03-02T12:00:00Z to 2026-03-03T12:00:00Z, by shop-1
                products p0
              * reviews r1
              - Review.rating was removed
              + Badge was added, with Badge.id:ID
              + Review.stars was added
            """
                .formatted(cluster.release(1)))
        .containsPattern(
            "shop-2 +RolledBack +2026-03-02T11:55:00Z +reviews r2 +The canary fails more often.");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-01, 0",
    "2026-03-02T11:59Z, 0",
    "2026-03-02T12:00:00Z, 1",
    "2026-03-02T13:00+02:00, 0",
    "2026-03-02, 1",
    "2030-01-01, 2"
  })
  void findsTheReleaseOfAMoment(String when, int release) throws IOException {
    var json =
        new ObjectMapper().readTree(cluster.run("history", "--at", when, "--format=json").out());

    assertThat(json.path("release").asText()).isEqualTo(cluster.release(release));
  }

  @Test
  void printsTheSchemaThatClientsHad() {
    assertThat(cluster.run("history", "--at", cluster.release(0)).out())
        .contains("rating: Int")
        .doesNotContain("join__");
  }

  @Test
  void comparesTwoReleases() {
    assertThat(cluster.run("history", "--from=2026-03-01").out())
        .contains("- Review.rating was removed")
        .doesNotContain("Badge");
    assertThat(
            cluster.run("history", "--from", cluster.release(2), "--to", cluster.release(1)).out())
        .contains("+ Badge was added")
        .doesNotContain("rating");
  }

  @ParameterizedTest
  @CsvSource({
    "--at=2026-02-28, the history begins at 2026-03-01T12:00:00Z",
    "--at=01/03/2026, a date such as",
    "--at=abc123, does not keep release abc123",
    "--to=2026-03-01, give either"
  })
  void refusesWhatItCannotAnswer(String option, String message) {
    var result = cluster.run("history", option);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }
}
